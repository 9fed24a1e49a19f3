format: 1
title: The dimensions, material and rate of a helical compression spring
uses: [./rate]

blocks:
  spring:
    title: Coil spring
    help: Describe one helical compression spring of round wire, with its loads.

inputs:
  forming:
    title: Coiling process
    help: >-
      Choose hot if the spring is coiled from a heated bar, and cold if it is coiled from cold wire. The drawing or the
      spring maker states the process.
    from: spring.forming
    choices: [hot, cold]
  ends:
    title: Type of spring ends
    help: Choose ground if both ends are ground flat, as the drawing shows. Unground ends make the solid length greater.
    from: spring.ends
    choices: [ground, unground]
  material:
    title: Spring material
    help: >-
      For a cold-coiled spring, give the wire grade: SM, SH or DH for patented wire, or oil_hardened. For a hot-coiled
      spring, give the name of the steel, such as 56SiCr6. Every hot-coiled steel is treated as quenched and tempered
      spring steel.
    from: spring.material
    choices: [SM, SH, DH, oil_hardened]
    others: true
  d:
    title: Wire diameter
    help: Give the nominal diameter of the wire or bar, from the drawing of the spring.
    from: spring.wire_diameter
    unit: mm
    above: 0
    usual: 0.1..90
  D:
    title: Mean coil diameter
    help: >-
      This is the diameter of the unloaded coil, measured between the centres of the wire. You may give the outer
      diameter (outer_diameter) or the inner diameter (inner_diameter) instead.
    from: spring.mean_diameter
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
    from: spring.outer_diameter
    unit: mm
    above: 0
    usual: 1..900
  D_inner:
    title: Inner coil diameter
    help: >-
      This is the inside diameter of the unloaded spring, from the drawing. Give only one of the mean, outer and inner
      diameters.
    from: spring.inner_diameter
    unit: mm
    above: 0
    usual: 0.3..750
  n:
    title: Number of active coils
    help: >-
      Count the coils that deflect under load, without the closed coils at the ends. You may give the total number of
      coils (total_coils) instead.
    from: spring.active_coils
    above: 0
    usual: 1..150
    default: {when: given(n_t_given), formula: n_from_total}
  n_t_given:
    title: Total number of coils
    symbol: n_t
    help: Count all coils, including those at both ends, as the drawing states them.
    from: spring.total_coils
    above: 0
    usual: 2..160
  n_end_given:
    title: Number of inactive coils
    symbol: n_end
    help: >-
      Count the closed coils of both ends together. If you leave this out, a hot-coiled spring is taken to have 1.5 and
      a cold-coiled spring 2.
    from: spring.inactive_coils
    at_least: 0
    usual: 1..8
  G:
    title: Shear modulus
    help: >-
      Take the shear modulus of the wire from its data sheet. You need not give it for hot-coiled steel, or for SM, SH,
      DH and oil-hardened wire.
    from: spring.shear_modulus
    unit: MPa
    above: 0
    usual: 30000..90000
    default: {when: moduli_known, formula: moduli.G(wire_kind)}
  E:
    title: Modulus of elasticity
    help: >-
      Take Young's modulus of the wire from its data sheet. You need not give it for hot-coiled steel, or for SM, SH, DH
      and oil-hardened wire.
    from: spring.elastic_modulus
    unit: MPa
    above: 0
    usual: 80000..220000
    usual_ratio: {to: G, range: 2.2..3.1}
    default: {when: moduli_known, formula: moduli.E(wire_kind)}
