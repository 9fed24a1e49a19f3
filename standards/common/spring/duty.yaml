format: 1
title: "What is asked of a spring: its lengths, loads and surroundings"
uses: [./spring, ./service]

inputs:
  L_free:
    title: Free length as given
    from: spring.free_length
    unit: mm
    above: 0
    usual: 0.5..2000
    usual_ratio: {to: D, range: 0.3..25}
  L_1:
    title: Length under the first load
    from: spring.installed_length
    unit: mm
    above: 0
    usual: 0.3..2000
    usual_ratio: {to: D, range: 0.2..20}
    hint: Or give spring.free_length.
  peened:
    title: Whether the wire is shot-peened (and a hot-coiled bar ground)
    from: spring.peened
    type: boolean
    default: {formula: forming == "hot"}
  d_tol:
    title: Upper tolerance of the wire diameter
    from: spring.wire_tolerance
    unit: mm
    at_least: 0
    usual: [0, 0.002..2]
    usual_ratio: {to: d, range: [0, 0.001..0.08]}
    default: 0 mm
  D_space:
    title: Diameter of the space available
    from: spring.max_outer_diameter
    unit: mm
    above: 0
    usual: 1..1500
    usual_ratio: {to: D, range: 0.9..4}
  rho: {title: Density of the wire, from: spring.density, unit: kg/dm^3, above: 0, default: 7.85 kg/dm^3, usual: 4..9}
  R_m_own: {title: Tensile strength of the wire, from: spring.tensile_strength, unit: MPa, above: 0, usual: 400..3500}
  tau_c_own:
    title: Own limit of the stress at solid length
    from: spring.solid_stress_limit
    unit: MPa
    above: 0
    usual: 250..1900
  tau_0_own:
    title: Own Goodman line at zero lower stress
    from: spring.goodman.intercept
    unit: MPa
    above: 0
    usual: 100..1100
  tau_top_own:
    title: Plateau of the own Goodman line
    from: spring.goodman.plateau
    unit: MPa
    above: 0
    usual: 300..1800
  tau_knee_own:
    title: Lower stress at the knee of the own Goodman line
    from: spring.goodman.knee
    unit: MPa
    above: 0
    usual: 50..1500
