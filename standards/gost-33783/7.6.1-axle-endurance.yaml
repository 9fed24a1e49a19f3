# The axle's endurance limit (7.6): from tests, by calculation, or from table 4.
format: 1
uses:
  - common/axle/axle
  - common/axle/notch
  - common/axle/nominal-stress
  - common/axle/steel
  - ./guards/7.6.1-axle-endurance
part: axle

blocks:
  gost.tested_limits:
    title: Tested endurance limits of the axle
    help: Limits from fatigue tests of full-size axles replace those of table 4. Leave them out to use the table.
  gost.endurance:
    title: Calculated endurance limits of the axle
    help: With these factors, the endurance limits are calculated by 7.6.2. Leave them out to use table 4.
  gost.endurance.hardening:
    title: Surface hardening of the axle
    help: Give a factor only for the surfaces that the drawing requires to be hardened.

inputs:
  sigma_D_listed:
    title: Tested endurance limit of the section
    help: >-
      This is the nominal bending stress amplitude that full-size axles survived at this section in fatigue tests
      (7.6.1.1). Take it from the test report. It replaces any other endurance limit at this section.
    symbol: sigma_−1,test
    from: axle.sections.*.endurance_limit
    unit: MPa
    above: 0
    usual: 50..300
  sigma_D_journal:
    title: Tested limit of journals and collars
    help: >-
      This is the endurance limit of the journals and collars, as a nominal bending stress amplitude. Take it from
      fatigue tests of full-size axles (7.6.1.1). It replaces the 145 MPa of table 4.
    symbol: sigma_−1,journal
    from: gost.tested_limits.journal
    unit: MPa
    above: 0
    usual: 50..300
  sigma_D_seat:
    title: Tested limit of seats
    help: >-
      This is the endurance limit of the seats of wheels, gears, discs and drive bearings, as a nominal bending stress
      amplitude. Take it from fatigue tests of full-size axles (7.6.1.1). It replaces the 140 MPa of table 4.
    symbol: sigma_−1,seat
    from: gost.tested_limits.seat
    unit: MPa
    above: 0
    usual: 50..300
  sigma_D_body:
    title: Tested limit of the axle body
    help: >-
      This is the endurance limit of the free surface between the seats, as a nominal bending stress amplitude. Take it
      from fatigue tests of full-size axles (7.6.1.1). It replaces the 160 MPa of table 4.
    symbol: sigma_−1,body
    from: gost.tested_limits.body
    unit: MPa
    above: 0
    usual: 50..300
  sigma_0:
    title: Endurance limit of a small specimen
    help: >-
      This is the endurance limit in bending of a standard laboratory specimen of the axle steel, at 10 million cycles.
      Clause 7.6.2.1 refers to GOST 25.502 and GOST 25.504 for it.
    from: gost.endurance.specimen_limit
    unit: MPa
    above: 0
    usual: 150..500
  epsilon_sigma:
    title: Size factor
    help: >-
      This factor lowers the specimen's endurance limit for the size of the axle. Read it from figure 4 of the standard.
      One value is used for the whole axle, so take it for the largest diameter.
    from: gost.endurance.size_factor
    above: 0
    at_most: 1
    usual: 0.4..1
  beta_sigma:
    title: Surface finish factor
    help: >-
      This factor lowers the specimen's endurance limit for the finish of the axle's surface. Read it from figure 5 of
      the standard.
    from: gost.endurance.surface_factor
    above: 0
    at_most: 1
    usual: 0.5..1
  q_sigma:
    title: Notch sensitivity of the axle steel
    help: >-
      This says how much of a stress concentration takes effect in fatigue, where 1 means all of it. Clause 7.6.2.1
      refers to GOST 25.504, 1.2.3.3, for it.
    from: gost.endurance.notch_sensitivity
    at_least: 0
    at_most: 1
    usual: 0.4..1
  k_fit:
    title: Stress concentration under a fit
    help: >-
      This is the effective stress concentration factor under a pressed-on part, divided by the size factor. Read the
      ratio from figure 6 of the standard for the largest fitted diameter, because one value is used for the whole axle.
      Its curve 1 is for a part that transmits a force or a moment.
    from: gost.endurance.fit_factor
    at_least: 1
    usual: 1.5..6
  xi_1:
    title: Fit correction for tensile strength
    help: >-
      This factor ξ′ corrects the stress concentration under a fit for the tensile strength of the axle steel. Read it
      from figure 7 of the standard.
    symbol: ξ′
    from: gost.endurance.strength_factor
    above: 0
    usual: 0.7..2
  xi_2:
    title: Fit correction for contact pressure
    help: >-
      This factor ξ″ corrects the stress concentration under a fit for the contact pressure. Read it from figure 8 of
      the standard.
    symbol: ξ″
    from: gost.endurance.pressure_factor
    above: 0
    usual: 0.6..1.3
  k_notch:
    title: Hardening factor at fillets
    help: >-
      This factor raises the endurance limit at fillets and grooves whose surface is hardened, for example by cold
      rolling. Clause 7.6.2.1 gives 1.2 to 1.4. It is applied to all such surfaces, so give it only if all are hardened.
    from: gost.endurance.hardening.fillet
    at_least: 1
    at_most: 1.4
    usual: 1..1.4
    default: 1
  k_plain:
    title: Hardening factor on plain surfaces
    help: >-
      This factor raises the endurance limit of free cylindrical surfaces that are hardened, for example by cold
      rolling. Clause 7.6.2.1 gives 1.2. It is applied to all such surfaces, so give it only if all are hardened.
    from: gost.endurance.hardening.plain
    at_least: 1
    at_most: 1.2
    usual: 1..1.2
    default: 1
  k_seat:
    title: Hardening factor on seats
    help: >-
      This factor raises the endurance limit of seats whose surface is hardened, for example by cold rolling. Clause
      7.6.2.1 gives 2.0 to 2.5. It is applied to every fitted section, including journals and collars, so give it only
      if all of them are hardened.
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
    title: The listed seat at the rolling circle has a tested endurance limit
    symbol: wheel seat tested
    formula: not given("axle.profile") and any(given(sigma_D_listed), over=listed, where=seat_of_this_wheel)
    source: &geometry {at: the geometry, basis: derived}
  tested_here:
    title: The section has its own tested endurance limit
    symbol: section tested
    formula: join(given(sigma_D_listed), false, false, tested_under_wheel, over=section)
    source: &tests {ref: gost-33783, at: §7.6.1.1, basis: printed}
  tested:
    title: The endurance limit comes from tests
    formula: >-
      tested_here
      or given(sigma_D_journal) and zone_group == "journal"
      or given(sigma_D_seat) and zone_group == "seat"
      or given(sigma_D_body) and zone_group == "body"
    source: *tests
  sigma_D_under_wheel:
    title: Tested endurance limit of the listed seat at the rolling circle
    symbol: sigma_−1,wheel
    formula: min(sigma_D_listed, over=listed, where=seat_of_this_wheel and given(sigma_D_listed))
    unit: MPa
    source: *geometry
  uses_notch_factor:
    title: The endurance limit is calculated with the notch factor
    symbol: notch factor used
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
    symbol: sigma_−1,free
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
    title: Share of stress that the notch adds
    formula: A
    source:
      ref: gost-33783
      at: eq. 33
      basis: corrected
      printed: "((D/d − 2)² − D/d) / (5·(10·r/d)·(2.5·r/d + 1.5 − 0.5·D/d))"
      note: The scan has the wrong sign and has lost the exponent, so the formula for a fillet from EN 13103 is used.
  sigma_fit:
    title: Calculated endurance limit under a fit
    symbol: sigma_−1,fit
    formula: sigma_0 * k_seat / (k_fit * xi_1 * xi_2)
    unit: MPa
    source: {ref: gost-33783, at: eq. 35, basis: printed}

validity:
  bore_within_half:
    when: not all(tested, over=section)
    require: d_bore <= min(d_new, over=section) / 2
    message: >-
      The bore is more than half the smallest outer diameter, so the standard's endurance limits do not apply. Reduce
      the bore, or give endurance limits from tests (gost.tested_limits)
    source: {ref: gost-33783, at: §7.6.1.2, basis: printed}

bookkeeping: [tested_under_wheel, tested_here, tested, uses_notch_factor]
