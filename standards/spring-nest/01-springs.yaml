# The keys of common/spring/spring and common/spring/duty that describe one spring, read for each in the list.
format: 1
uses: [./guards/01-springs]

axes:
  spring: {title: Spring, from: spring.nest}

inputs:
  forming: {title: Hot or cold coiled, from: spring.nest.*.forming, choices: [hot, cold]}
  ends: {title: Ends of the spring, from: spring.nest.*.ends, choices: [ground, unground]}
  material:
    title: Spring steel or grade of wire
    from: spring.nest.*.material
    choices: [SM, SH, DH, oil_hardened]
    others: true
  hand: {title: Hand of the coils, from: spring.nest.*.hand, choices: [left, right]}
  d: {title: Wire diameter, from: spring.nest.*.wire_diameter, unit: mm, above: 0, usual: 0.1..90}
  D:
    title: Mean coil diameter
    from: spring.nest.*.mean_diameter
    unit: mm
    above: 0
    usual: 0.9..800
    default: {when: given(D_given) or given(D_inner), formula: D_from_edge}
    hint: Or give its outer_diameter or inner_diameter.
  D_given: {title: Outer coil diameter, from: spring.nest.*.outer_diameter, unit: mm, above: 0, usual: 1..900}
  D_inner: {title: Inner coil diameter as given, from: spring.nest.*.inner_diameter, unit: mm, above: 0, usual: 0.3..750}
  n:
    title: Active coils
    from: spring.nest.*.active_coils
    above: 0
    usual: 1..150
    default: {when: given(n_t_given), formula: n_from_total}
    hint: Or give its total_coils.
  n_t_given: {title: Total coils as given, from: spring.nest.*.total_coils, above: 0, usual: 2..160}
  n_end_given:
    title: Inactive coils of both ends as given
    from: spring.nest.*.inactive_coils
    at_least: 0
    usual: 1..8
  L0:
    title: Free length
    from: spring.nest.*.free_length
    unit: mm
    above: 0
    usual: 0.5..2000
    usual_ratio: {to: D, range: 0.3..25}
  G:
    title: Shear modulus
    from: spring.nest.*.shear_modulus
    unit: MPa
    above: 0
    usual: 30000..90000
    default: {when: moduli_known, formula: moduli.G(wire_kind)}
    hint: It is known only for hot-coiled steel, and for the wires SM, SH, DH and oil_hardened.
  E:
    title: Elastic modulus
    from: spring.nest.*.elastic_modulus
    unit: MPa
    above: 0
    usual: 80000..220000
    usual_ratio: {to: G, range: 2.2..3.1}
    default: {when: moduli_known, formula: moduli.E(wire_kind)}
  peened:
    title: Whether the wire is shot-peened (and a hot-coiled bar ground)
    from: spring.nest.*.peened
    type: boolean
    default: {formula: forming == "hot"}
  d_tol:
    title: Upper tolerance of the wire diameter
    from: spring.nest.*.wire_tolerance
    unit: mm
    at_least: 0
    usual: [0, 0.002..2]
    usual_ratio: {to: d, range: [0, 0.001..0.08]}
    default: 0 mm
  rho:
    title: Density of the wire
    from: spring.nest.*.density
    unit: kg/dm^3
    above: 0
    default: 7.85 kg/dm^3
    usual: 4..9
  R_m_own:
    title: Tensile strength of the wire
    from: spring.nest.*.tensile_strength
    unit: MPa
    above: 0
    usual: 400..3500
  tau_c_own:
    title: Own limit of the stress at solid length
    from: spring.nest.*.solid_stress_limit
    unit: MPa
    above: 0
    usual: 250..1900
  tau_0_own:
    title: Own Goodman line at zero lower stress
    from: spring.nest.*.goodman.intercept
    unit: MPa
    above: 0
    usual: 100..1100
  tau_top_own:
    title: Plateau of the own Goodman line
    from: spring.nest.*.goodman.plateau
    unit: MPa
    above: 0
    usual: 300..1800
  tau_knee_own:
    title: Lower stress at the knee of the own Goodman line
    from: spring.nest.*.goodman.knee
    unit: MPa
    above: 0
    usual: 50..1500
