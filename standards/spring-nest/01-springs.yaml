# These are the inputs of common/spring/spring and common/spring/duty that describe one spring.
# Here they are read for each spring in the list.
format: 1
uses: [./guards/01-springs]

blocks:
  spring:
    title: Spring nest
    help: Describe concentric springs between the same two seats. Forces are those on the whole nest.
  spring.nest:
    title: Springs of the nest
    help: List each spring with a name, in any order.
  spring.nest.*.goodman:
    title: Goodman line of the wire
    help: >-
      Give all three stresses to replace the Goodman line from the tables, or where the tables have none. They are
      corrected shear stresses.

axes:
  spring: {title: Spring, from: spring.nest}

inputs:
  forming:
    title: Coiling process
    help: >-
      Choose hot if the spring is coiled from a heated bar, and cold if it is coiled from cold wire. The drawing or the
      spring maker states the process.
    from: spring.nest.*.forming
    choices: [hot, cold]
  ends:
    title: Type of spring ends
    help: Choose ground if both ends are ground flat, as the drawing shows. Unground ends make the solid length greater.
    from: spring.nest.*.ends
    choices: [ground, unground]
  material:
    title: Spring material
    help: >-
      For a cold-coiled spring, give the wire grade: SM, SH or DH for patented wire, or oil_hardened. For a hot-coiled
      spring, give the name of the steel, such as 56SiCr6. Every hot-coiled steel is treated as quenched and tempered
      spring steel.
    from: spring.nest.*.material
    choices: [SM, SH, DH, oil_hardened]
    others: true
  hand:
    title: Direction of coiling
    help: >-
      Choose right for a right-hand helix and left for a left-hand helix, as the drawing states. Neighbouring springs
      must be coiled in opposite directions.
    from: spring.nest.*.hand
    choices: [left, right]
  d:
    title: Wire diameter
    help: Give the nominal diameter of the wire or bar, from the drawing of the spring.
    from: spring.nest.*.wire_diameter
    unit: mm
    above: 0
    usual: 0.1..90
  D:
    title: Mean coil diameter
    help: >-
      This is the diameter of the unloaded coil, measured between the centres of the wire. You may give the outer
      diameter (outer_diameter) or the inner diameter (inner_diameter) instead.
    from: spring.nest.*.mean_diameter
    unit: mm
    above: 0
    usual: 0.9..800
    default: {when: given(D_given) or given(D_inner), formula: D_from_edge}
  D_given:
    title: Outer coil diameter
    symbol: D_outer
    help: >-
      This is the outside diameter of the unloaded spring, from the drawing. Give only one of the mean, outer and inner
      diameters.
    from: spring.nest.*.outer_diameter
    unit: mm
    above: 0
    usual: 1..900
  D_inner:
    title: Inner coil diameter
    help: >-
      This is the inside diameter of the unloaded spring, from the drawing. Give only one of the mean, outer and inner
      diameters.
    from: spring.nest.*.inner_diameter
    unit: mm
    above: 0
    usual: 0.3..750
  n:
    title: Number of active coils
    help: >-
      Count the coils that deflect under load, without the closed coils at the ends. You may give the total number of
      coils (total_coils) instead.
    from: spring.nest.*.active_coils
    above: 0
    usual: 1..150
    default: {when: given(n_t_given), formula: n_from_total}
  n_t_given:
    title: Total number of coils
    symbol: n_t
    help: Count all coils, including those at both ends, as the drawing states them.
    from: spring.nest.*.total_coils
    above: 0
    usual: 2..160
  n_end_given:
    title: Number of inactive coils
    symbol: n_end
    help: >-
      Count the closed coils of both ends together. If you leave this out, a hot-coiled spring is taken to have 1.5 and
      a cold-coiled spring 2.
    from: spring.nest.*.inactive_coils
    at_least: 0
    usual: 1..8
  L0:
    title: Free length
    help: >-
      This is the overall length of this spring when it is unloaded, from its drawing. A shorter spring carries no load
      until the longer ones are compressed to its length.
    from: spring.nest.*.free_length
    unit: mm
    above: 0
    usual: 0.5..2000
    usual_ratio: {to: D, range: 0.3..25}
  G:
    title: Shear modulus
    help: >-
      Take the shear modulus of the wire from its data sheet. You need not give it for hot-coiled steel, or for SM, SH,
      DH and oil-hardened wire.
    from: spring.nest.*.shear_modulus
    unit: MPa
    above: 0
    usual: 30000..90000
    default: {when: moduli_known, formula: moduli.G(wire_kind)}
  E:
    title: Modulus of elasticity
    help: >-
      Take Young's modulus of the wire from its data sheet. You need not give it for hot-coiled steel, or for SM, SH, DH
      and oil-hardened wire.
    from: spring.nest.*.elastic_modulus
    unit: MPa
    above: 0
    usual: 80000..220000
    usual_ratio: {to: G, range: 2.2..3.1}
    default: {when: moduli_known, formula: moduli.E(wire_kind)}
  peened:
    title: Shot-peened wire
    help: >-
      Choose yes if the drawing requires shot peening. For a hot-coiled spring, choose yes only if the bar is also
      ground. This selects the Goodman line for the fatigue check.
    from: spring.nest.*.peened
    type: boolean
    default: {formula: forming == "hot"}
  d_tol:
    title: Upper tolerance of the wire diameter
    help: >-
      Give the amount by which the wire may be thicker than its nominal diameter, from the drawing or the wire
      specification. It increases the solid length.
    from: spring.nest.*.wire_tolerance
    unit: mm
    at_least: 0
    usual: [0, 0.002..2]
    usual_ratio: {to: d, range: [0, 0.001..0.08]}
    default: 0 mm
  rho:
    title: Density of the wire
    help: >-
      Take the density from the data sheet of the wire. It is used for the mass and the natural frequency of the spring.
    from: spring.nest.*.density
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
    from: spring.nest.*.tensile_strength
    unit: MPa
    above: 0
    usual: 400..3500
  tau_c_own:
    title: Permissible stress at solid length
    symbol: tau_c_max
    help: >-
      This is the permissible shear stress when all coils touch, without the stress correction factor. Give it only to
      replace the value from the table, or where the table has none. Take it from the standard or the spring maker.
    from: spring.nest.*.solid_stress_limit
    unit: MPa
    above: 0
    usual: 250..1900
  tau_0_own:
    title: "Goodman line: intercept"
    symbol: tau_0
    help: >-
      This is the permissible upper stress when the lower stress is zero. Read it from the Goodman diagram for your wire
      and for all load cycles together.
    from: spring.nest.*.goodman.intercept
    unit: MPa
    above: 0
    usual: 100..1100
  tau_top_own:
    title: "Goodman line: plateau"
    symbol: tau_top
    help: >-
      This is the highest permissible upper stress, where the line is horizontal. Read it from the same Goodman diagram
      as the intercept.
    from: spring.nest.*.goodman.plateau
    unit: MPa
    above: 0
    usual: 300..1800
  tau_knee_own:
    title: "Goodman line: lower stress at the knee"
    symbol: tau_knee
    help: >-
      This is the lower stress at which the line reaches its plateau. Read it from the horizontal axis of the same
      Goodman diagram as the intercept.
    from: spring.nest.*.goodman.knee
    unit: MPa
    above: 0
    usual: 50..1500
