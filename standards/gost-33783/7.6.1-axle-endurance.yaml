# The axle's endurance limit (7.6): from tests, by calculation, or from table 4.
format: 1
uses:
  - common/axle/axle
  - common/axle/notch
  - common/axle/nominal-stress
  - common/axle/steel
  - ./guards/7.6.1-axle-endurance
part: axle

inputs:
  sigma_D_listed:
    title: Tested endurance limit of the section
    from: axle.sections.*.endurance_limit
    unit: MPa
    above: 0
    usual: 50..300
  sigma_D_journal:
    title: Tested endurance limit of journals and collars
    from: gost.tested_limits.journal
    unit: MPa
    above: 0
    usual: 50..300
  sigma_D_seat:
    title: Tested endurance limit of seats
    from: gost.tested_limits.seat
    unit: MPa
    above: 0
    usual: 50..300
  sigma_D_body:
    title: Tested endurance limit of the body
    from: gost.tested_limits.body
    unit: MPa
    above: 0
    usual: 50..300
  sigma_0:
    title: Endurance limit of a laboratory specimen
    from: gost.endurance.specimen_limit
    unit: MPa
    above: 0
    usual: 150..500
  epsilon_sigma: {title: Size factor (figure 4), from: gost.endurance.size_factor, above: 0, at_most: 1, usual: 0.4..1}
  beta_sigma:
    title: Surface factor (figure 5)
    from: gost.endurance.surface_factor
    above: 0
    at_most: 1
    usual: 0.5..1
  q_sigma: {title: Notch sensitivity, from: gost.endurance.notch_sensitivity, at_least: 0, at_most: 1, usual: 0.4..1}
  k_fit:
    title: Concentration under a fit over its size factor (figure 6)
    from: gost.endurance.fit_factor
    at_least: 1
    usual: 1.5..6
  xi_1:
    title: Correction for the tensile strength (figure 7)
    symbol: ξ′
    from: gost.endurance.strength_factor
    above: 0
    usual: 0.7..2
  xi_2:
    title: Correction for the contact pressure (figure 8)
    symbol: ξ″
    from: gost.endurance.pressure_factor
    above: 0
    usual: 0.6..1.3
  k_notch:
    title: Hardening factor at fillets
    from: gost.endurance.hardening.fillet
    at_least: 1
    at_most: 1.4
    usual: 1..1.4
    default: 1
  k_plain:
    title: Hardening factor on plain surfaces
    from: gost.endurance.hardening.plain
    at_least: 1
    at_most: 1.2
    usual: 1..1.2
    default: 1
  k_seat:
    title: Hardening factor under fits
    from: gost.endurance.hardening.seat
    at_least: 1
    at_most: 2.5
    usual: 1..2.5
    default: 1

tables:
  endurance_limits:
    title: Endurance limit of an axle
    source: &table {ref: gost-33783, at: table 4, basis: printed}
    keys: {zone_group: text}
    columns: {limit: MPa}
    rows:
      - [journal, 145]
      - [seat, 140]
      - [body, 160]

values:
  tested_under_wheel:
    title: Whether the listed seat at the rolling circle has a tested limit
    formula: not given("axle.profile") and any(given(sigma_D_listed), over=listed, where=seat_of_this_wheel)
    source: &geometry {at: geometry, basis: derived}
  tested_here:
    title: Whether the section has a tested limit of its own
    formula: join(given(sigma_D_listed), false, false, tested_under_wheel, over=section)
    source: &tests {ref: gost-33783, at: §7.6.1.1, basis: printed}
  tested:
    title: Whether the limit comes from tests
    formula: >-
      tested_here
      or given(sigma_D_journal) and zone_group == "journal"
      or given(sigma_D_seat) and zone_group == "seat"
      or given(sigma_D_body) and zone_group == "body"
    source: *tests
  sigma_D_under_wheel:
    title: Tested endurance limit of the listed seat at the rolling circle
    formula: min(sigma_D_listed, over=listed, where=seat_of_this_wheel and given(sigma_D_listed))
    unit: MPa
    source: *geometry
  uses_notch_factor:
    title: Whether the notch formula is used
    formula: given("axle") and given("gost.endurance") and not tested
    source: {ref: gost-33783, at: §7.6.2, basis: printed}
  sigma_D:
    title: Endurance limit of the section
    symbol: σ_−1
    unit: MPa
    at_most: R_e
    source: {ref: gost-33783, at: §7.6.2, basis: printed}
    cases:
      - {when: tested_here, formula: "join(sigma_D_listed, 0, 0, sigma_D_under_wheel, over=section)", source: *tests}
      - when: tested
        formula: sigma_D_journal if zone_group == "journal" else sigma_D_seat if zone_group == "seat" else sigma_D_body
        source: *tests
      - {when: not given("gost.endurance"), formula: endurance_limits(zone_group), source: *table}
      - {when: not fitted, formula: sigma_free}
      - {when: notch == "none", formula: sigma_fit}
      - {otherwise: "min(sigma_fit, sigma_free)", source: {ref: gost-33783, at: §7.6.2, basis: derived}}
  sigma_free:
    title: Calculated endurance limit of a free surface
    unit: MPa
    cases:
      - when: notch == "fillet"
        formula: sigma_0 * epsilon_sigma * beta_sigma * k_notch / (1 + Psi * q_sigma)
        source: {ref: gost-33783, at: eq. 32, basis: printed}
      - when: notch == "groove"
        formula: sigma_0 * epsilon_sigma * beta_sigma * k_notch / (1 + Psi * B * q_sigma)
        source: {ref: gost-33783, at: eq. 34, basis: printed}
      - otherwise: sigma_0 * epsilon_sigma * beta_sigma * k_plain
        source: {ref: gost-33783, at: eq. 36, basis: printed}
  Psi:
    title: Stress added by the notch
    formula: A
    source:
      ref: gost-33783
      at: eq. 33
      basis: corrected
      printed: "((D/d − 2)² − D/d) / (5·(10·r/d)·(2.5·r/d + 1.5 − 0.5·D/d))"
  sigma_fit:
    title: Calculated endurance limit under a fit
    formula: sigma_0 * k_seat / (k_fit * xi_1 * xi_2)
    unit: MPa
    source: {ref: gost-33783, at: eq. 35, basis: printed}

validity:
  bore_within_half:
    when: not all(tested, over=section)
    require: d_bore <= min(d_new, over=section) / 2
    message: Without tested limits the bore may be at most half the smallest outer diameter; give gost.tested_limits
    source: {ref: gost-33783, at: §7.6.1.2, basis: printed}

bookkeeping: [tested_under_wheel, tested_here, tested, uses_notch_factor]
