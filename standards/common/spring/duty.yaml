format: 1
title: The lengths, loads and material limits of a spring
uses: [./spring, ./service]

blocks:
  spring.goodman:
    title: Goodman line of the wire
    help: >-
      Give all three stresses to replace the Goodman line from the tables, or where the tables have none. They are
      corrected shear stresses.

inputs:
  L_free:
    title: Free length
    symbol: L0
    help: >-
      This is the overall length of the unloaded spring, from the drawing. Give either the free length or the installed
      length.
    from: spring.free_length
    unit: mm
    above: 0
    usual: 0.5..2000
    usual_ratio: {to: D, range: 0.3..25}
  L_1:
    title: Installed length
    help: >-
      This is the length of the spring under the first load in the list. If the loads come from the suspension, it is
      the length in the front bogie of the empty vehicle. You may give the free length (spring.free_length) instead.
    from: spring.installed_length
    unit: mm
    above: 0
    usual: 0.3..2000
    usual_ratio: {to: D, range: 0.2..20}
  peened:
    title: Shot-peened wire
    help: >-
      Choose yes if the drawing requires shot peening. For a hot-coiled spring, choose yes only if the bar is also
      ground. This selects the Goodman line for the fatigue check.
    from: spring.peened
    type: boolean
    default: {formula: forming == "hot"}
  d_tol:
    title: Upper tolerance of the wire diameter
    help: >-
      Give the amount by which the wire may be thicker than its nominal diameter, from the drawing or the wire
      specification. It increases the solid length.
    from: spring.wire_tolerance
    unit: mm
    at_least: 0
    usual: [0, 0.002..2]
    usual_ratio: {to: d, range: [0, 0.001..0.08]}
    default: 0 mm
  D_space:
    title: Diameter of the available space
    help: >-
      Give the inside diameter of the pocket or housing around the spring. It is compared with the outer diameter of the
      spring at solid length.
    from: spring.max_outer_diameter
    unit: mm
    above: 0
    usual: 1..1500
    usual_ratio: {to: D, range: 0.9..4}
  rho:
    title: Density of the wire
    help: >-
      Take the density from the data sheet of the wire. It is used for the mass and the natural frequency of the spring.
    from: spring.density
    unit: kg/dm^3
    above: 0
    default: 7.85 kg/dm^3
    usual: 4..9
  R_m_own:
    title: Tensile strength of the wire
    symbol: R_m
    help: >-
      Give this only for a cold-coiled spring, from the data sheet for this wire diameter. The permissible stress at
      solid length is 0.56 times this strength. You need not give it for SM, SH or DH wire of a size that the tables
      cover.
    from: spring.tensile_strength
    unit: MPa
    above: 0
    usual: 400..3500
  tau_c_own:
    title: Permissible stress at solid length
    symbol: tau_c_max
    help: >-
      This is the permissible shear stress when all coils touch, without the stress correction factor. Give it only to
      replace the value from the table, or where the table has none. Take it from the standard or the spring maker.
    from: spring.solid_stress_limit
    unit: MPa
    above: 0
    usual: 250..1900
  tau_0_own:
    title: "Goodman line: intercept"
    symbol: tau_0
    help: >-
      This is the permissible upper stress when the lower stress is zero. Read it from the Goodman diagram for your wire
      and for all load cycles together.
    from: spring.goodman.intercept
    unit: MPa
    above: 0
    usual: 100..1100
  tau_top_own:
    title: "Goodman line: plateau"
    symbol: tau_top
    help: >-
      This is the highest permissible upper stress, where the line is horizontal. Read it from the same Goodman diagram
      as the intercept.
    from: spring.goodman.plateau
    unit: MPa
    above: 0
    usual: 300..1800
  tau_knee_own:
    title: "Goodman line: lower stress at the knee"
    symbol: tau_knee
    help: >-
      This is the lower stress at which the line reaches its plateau. Read it from the horizontal axis of the same
      Goodman diagram as the intercept.
    from: spring.goodman.knee
    unit: MPa
    above: 0
    usual: 50..1500
