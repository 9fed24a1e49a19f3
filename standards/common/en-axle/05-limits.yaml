# The permissible stresses depend on the zone. Zone 1 is a free surface or a transition, zone 2 a fitted seat, zone 3
# the journal of a hollow axle, and zone 4 the bore.
format: 1
title: EN permissible stresses
uses: [common/axle/axle, common/axle/steel, ./guards/05-limits]

needs:
  axle_class: {title: 'The row of the table of limits: "non_powered", "gear_fitted" or "no_gear"', type: text}

blocks:
  axle.steel.fatigue_limits:
    title: Fatigue limits of another steel
    help: Give the fatigue limit for each zone of the axle. railcalc divides them by the safety factor.

labels:
  non_powered: non-powered
  gear_fitted: with a fitted gear
  no_gear: without a fitted gear

inputs:
  protected:
    title: Protected surface
    help: >-
      Choose yes only if the axle stays protected against impact and corrosion for its whole life. The fatigue limits of
      a listed steel are then used without a safety factor.
    from: axle.protected
    type: boolean
    default: false
  sigma_f1:
    title: Fatigue limit at a free surface
    help: >-
      The fatigue limit of the axle on its body and fillets (zone 1), from fatigue tests, before division by the safety
      factor. For comparison, it is 200 MPa for EA1N.
    from: axle.steel.fatigue_limits.free
    unit: MPa
    above: 0
    usual: 100..450
    usual_ratio: {to: R_e, range: 0.2..0.8}
  sigma_f2:
    title: Fatigue limit at a fitted seat
    help: >-
      The fatigue limit of the axle under a fitted part (zone 2), from fatigue tests, before division by the safety
      factor. For comparison, it is 120 MPa for a solid and 110 MPa for a hollow axle of EA1N.
    from: axle.steel.fatigue_limits.fitted
    unit: MPa
    above: 0
    usual: 40..300
    usual_ratio: {to: sigma_f1, range: 0.2..0.8}
  sigma_f3:
    title: Fatigue limit at a journal
    help: >-
      The fatigue limit under the axle bearing (zone 3), from fatigue tests, before division by the safety factor. A
      hollow axle needs it. For comparison, it is 94 MPa for a hollow axle of EA1N.
    from: axle.steel.fatigue_limits.journal
    unit: MPa
    above: 0
    usual: 40..250
    usual_ratio: {to: sigma_f1, range: 0.15..0.7}
  sigma_f4:
    title: Fatigue limit in the bore
    help: >-
      The fatigue limit at the surface of the bore (zone 4), from fatigue tests, before division by the safety factor. A
      hollow axle needs it. For comparison, it is 80 MPa for EA1N.
    from: axle.steel.fatigue_limits.bore
    unit: MPa
    above: 0
    usual: 30..200
    usual_ratio: {to: sigma_f1, range: 0.15..0.6}
  S:
    title: Safety factor of the other steel
    help: >-
      The fatigue limits are divided by this factor to give the permissible stresses. For EA1N it is 1.2 on a
      non-powered axle. Under EN 13104 it is 1.5 with a fitted gear, and 1.3 without one. Other steels need higher
      factors: the limits of EA4T correspond to 1.33, 1.66 and 1.44.
    from: axle.steel.safety_factor
    at_least: 1
    usual: 1..3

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
        source:
          ref: bonatrans-thesis
          at: tables 2 and 4
          basis: corrected
          printed: 245 MPa (table 4)
          note: Table 2 gives 145 MPa. A fitted seat cannot have a higher limit than the 240 MPa of the free surface.
      - [protected, EA4T, hollow, 240, 132, 113, 96]
      # The scope of EN 13103-1 names EA1T, but its limits were not available.
      - row: [non_powered, EA1T, solid, 166, 100, null, null]
        source: &as_EA1N {at: assumed to be the same as for EA1N, basis: unverified}
      - {row: [non_powered, EA1T, hollow, 166, 92, 78, 67], source: *as_EA1N}
      - {row: [gear_fitted, EA1T, solid, 133, 80, null, null], source: *as_EA1N}
      - {row: [gear_fitted, EA1T, hollow, 133, 73, 63, 53], source: *as_EA1N}
      - {row: [no_gear, EA1T, solid, 154, 92, null, null], source: *as_EA1N}
      - {row: [no_gear, EA1T, hollow, 154, 85, 72, 62], source: *as_EA1N}
      - {row: [protected, EA1T, solid, 200, 120, null, null], source: *as_EA1N}
      - {row: [protected, EA1T, hollow, 200, 110, 94, 80], source: *as_EA1N}

values:
  form:
    title: Form of the axle (solid or hollow)
    formula: '"hollow" if d_bore > 0 else "solid"'
    source: &zones {ref: cota-2008, at: tables 1–2, basis: printed}
  limit_row:
    title: Row in the table of permissible stresses
    symbol: row
    formula: '"protected" if protected else axle_class'
    source: {ref: bonatrans-thesis, at: §2.3.1, basis: printed}
  zone:
    title: Zone of the section (1 free surface, 2 fitted seat, 3 journal of a hollow axle)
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
    why: The journal limit of the case's own steel applies to a solid axle too.
  - since: 0.3.0
    of: [permissible, yield_strengths]
    why: The steel EA1T can be chosen, and has the limits of EA1N.

bookkeeping: [form, limit_row]
