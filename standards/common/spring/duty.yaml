format: 1
title: "What is asked of a spring: its lengths, loads and surroundings"
uses: [./spring]

needs:
  s_curve:
    title: Lateral deflection that follows from the suspension
    unit: mm
    outside: This standard does not read the suspension; give spring.lateral_deflection
  k_susp:
    title: Dynamic factor that follows from the suspension
    outside: This standard does not read the suspension; give spring.dynamic_factor

axes:
  listed_load: {title: Loads unless a suspension block gives them, from: spring.loads}

inputs:
  F_listed:
    title: Force of the load
    symbol: F
    from: spring.loads.*.force
    unit: N
    at_least: 0
    usual: [0, 0.001..1e6]
    hint: Or give its length.
  L_listed: {title: Length under the load, symbol: L, from: spring.loads.*.length, unit: mm, above: 0, usual: 0.3..2000}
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
  F_stop: {title: Force at the stop, from: spring.stop_force, unit: N, above: 0, usual: 0.001..1e6}
  seating:
    title: Seating of the ends
    from: spring.seating
    choices: [fixed_free, pinned_pinned, fixed_swaying, fixed_pinned, fixed_fixed]
  s_Q:
    title: Lateral deflection
    from: spring.lateral_deflection
    unit: mm
    at_least: 0
    usual: [0, 0.01..300]
    usual_ratio: {to: D, range: [0, 0.005..0.9]}
    default: {formula: s_curve if given("suspension") else 0}
  k_dyn:
    title: Dynamic factor
    from: spring.dynamic_factor
    at_least: 0
    usual: [0, 0.02..1]
    default: {when: given("suspension"), formula: k_susp}
    hint: Give 0 for a spring that only cycles between its loads.
  N: {title: Load cycles, from: spring.cycles, at_least: 1, usual: 2e4..1e9}
  full_stroke:
    title: Whether the spring also cycles between its lowest and highest load
    from: spring.full_stroke
    type: boolean
    default: {formula: k_dyn == 0}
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
