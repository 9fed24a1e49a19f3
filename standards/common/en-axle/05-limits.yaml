# Permissible stresses. Zone 1: free surface and transitions. 2: fitted seats. 3: journal of a hollow axle. 4: bore.
format: 1
title: EN permissible stresses
uses: [common/axle/axle, common/axle/steel, ./guards/05-limits]

needs:
  axle_class: {title: 'The row of the table of limits: "non_powered", "gear_fitted" or "no_gear"', type: text}

inputs:
  protected:
    title: Whether the surface is kept protected against impact and corrosion
    from: axle.protected
    type: boolean
    default: false
  sigma_f1:
    title: Fatigue limit of the other steel at a free surface
    from: axle.steel.fatigue_limits.free
    unit: MPa
    above: 0
    usual: 100..450
    usual_ratio: {to: R_e, range: 0.2..0.8}
  sigma_f2:
    title: Fatigue limit of the other steel under a fit
    from: axle.steel.fatigue_limits.fitted
    unit: MPa
    above: 0
    usual: 40..300
    usual_ratio: {to: sigma_f1, range: 0.2..0.8}
  sigma_f3:
    title: Fatigue limit of the other steel at a journal (needed for a hollow one)
    from: axle.steel.fatigue_limits.journal
    unit: MPa
    above: 0
    usual: 40..250
    usual_ratio: {to: sigma_f1, range: 0.15..0.7}
  sigma_f4:
    title: Fatigue limit of the other steel in the bore
    from: axle.steel.fatigue_limits.bore
    unit: MPa
    above: 0
    usual: 30..200
    usual_ratio: {to: sigma_f1, range: 0.15..0.6}
  S: {title: Safety factor of the other steel, from: axle.steel.safety_factor, at_least: 1, usual: 1..3}

tables:
  permissible:
    title: Permissible stress
    source: {ref: bonatrans-thesis, at: tables 2–5, basis: printed}
    keys: {axle_class: text, steel: text, form: text}
    columns: {zone_1: MPa, zone_2: MPa, zone_3: MPa, zone_4: MPa}
    rows:
      - {row: [non_powered, EA1N, solid, 166, 100, null, null], source: {ref: cota-2008, at: table 1, basis: printed}}
      - {row: [non_powered, EA1N, hollow, 166, 92, 78, 67], source: {ref: cota-2008, at: table 2, basis: printed}}
      - [non_powered, EA4T, solid, 180, 110, null, null]
      - [non_powered, EA4T, hollow, 180, 99, 85, 72]
      - [gear_fitted, EA1N, solid, 133, 80, null, null]
      - [gear_fitted, EA1N, hollow, 133, 73, 63, 53]
      - [gear_fitted, EA4T, solid, 145, 87, null, null]
      - [gear_fitted, EA4T, hollow, 145, 80, 68, 58]
      - [no_gear, EA1N, solid, 154, 92, null, null]
      - [no_gear, EA1N, hollow, 154, 85, 72, 62]
      - [no_gear, EA4T, solid, 167, 101, null, null]
      - [no_gear, EA4T, hollow, 167, 92, 78, 67]
      - [protected, EA1N, solid, 200, 120, null, null]
      - [protected, EA1N, hollow, 200, 110, 94, 80]
      - row: [protected, EA4T, solid, 240, 145, null, null]
        source: {ref: bonatrans-thesis, at: tables 2 and 4, basis: corrected, printed: "245 MPa (table 4)"}
      - [protected, EA4T, hollow, 240, 132, 113, 96]
      # The scope of EN 13103-1 names EA1T, but its limits could not be opened.
      - {row: [non_powered, EA1T, solid, 166, 100, null, null], source: &as_EA1N {at: taken as for EA1N, basis: unverified}}
      - {row: [non_powered, EA1T, hollow, 166, 92, 78, 67], source: *as_EA1N}
      - {row: [gear_fitted, EA1T, solid, 133, 80, null, null], source: *as_EA1N}
      - {row: [gear_fitted, EA1T, hollow, 133, 73, 63, 53], source: *as_EA1N}
      - {row: [no_gear, EA1T, solid, 154, 92, null, null], source: *as_EA1N}
      - {row: [no_gear, EA1T, hollow, 154, 85, 72, 62], source: *as_EA1N}
      - {row: [protected, EA1T, solid, 200, 120, null, null], source: *as_EA1N}
      - {row: [protected, EA1T, hollow, 200, 110, 94, 80], source: *as_EA1N}

values:
  form:
    title: Solid or hollow
    formula: '"hollow" if d_bore > 0 else "solid"'
    source: &zones {ref: cota-2008, at: tables 1–2, basis: printed}
  limit_row:
    title: Row of the table of permissible stresses
    formula: '"protected" if protected else axle_class'
    source: {ref: bonatrans-thesis, at: §2.3.1, basis: printed}
  zone:
    title: Zone of the section
    source: *zones
    cases:
      - {when: not fitted, formula: 1}
      - {when: part == "journal" and form == "hollow", formula: 3}
      - otherwise: 2
  sigma_max:
    title: Permissible stress at the surface
    unit: MPa
    at_most: &highest R_e if steel != "other" or given(R_e) else sigma_f1
    source: *zones
    cases:
      # A solid journal is a fitted seat, unless the case knows a lower limit for it.
      - when: steel == "other" and zone == 2 and part == "journal" and given(sigma_f3)
        formula: min(sigma_f2, sigma_f3) / S
        source: &own {ref: cota-2008, at: §4.3.3, basis: derived}
      - when: steel == "other"
        formula: (sigma_f1 if zone == 1 else sigma_f2 if zone == 2 else sigma_f3) / S
        source: *own
      - {when: zone == 1, formula: "permissible.zone_1(limit_row, steel, form)"}
      - {when: zone == 2, formula: "permissible.zone_2(limit_row, steel, form)"}
      - otherwise: permissible.zone_3(limit_row, steel, "hollow")
  sigma_bore_max:
    title: Permissible stress in the bore
    unit: MPa
    at_most: *highest
    source: *zones
    cases:
      - {when: steel == "other", formula: sigma_f4 / S, source: *own}
      - otherwise: permissible.zone_4(limit_row, steel, "hollow")

revisions:
  - since: 0.2.0
    of: [sigma_max]
    why: An own steel's limit for the journal holds on a solid axle too.
  - since: 0.3.0
    of: [permissible, yield_strengths]
    why: EA1T is known, with the limits of EA1N.

bookkeeping: [form, limit_row]
