format: 1
title: A helical compression spring, as far as its rate
uses: [./rate]

inputs:
  forming: {title: Hot or cold coiled, from: spring.forming, choices: [hot, cold]}
  ends: {title: Ends of the spring, from: spring.ends, choices: [ground, unground]}
  material:
    title: Spring steel or grade of wire
    from: spring.material
    choices: [SM, SH, DH, oil_hardened]
    others: true
  d: {title: Wire diameter, from: spring.wire_diameter, unit: mm, above: 0, usual: 0.1..90}
  D:
    title: Mean coil diameter
    from: spring.mean_diameter
    unit: mm
    above: 0
    usual: 0.9..800
    default: {when: given(D_given) or given(D_inner), formula: D_from_edge}
    hint: Or give spring.outer_diameter or spring.inner_diameter.
  D_given: {title: Outer coil diameter, from: spring.outer_diameter, unit: mm, above: 0, usual: 1..900}
  D_inner: {title: Inner coil diameter as given, from: spring.inner_diameter, unit: mm, above: 0, usual: 0.3..750}
  n:
    title: Active coils
    from: spring.active_coils
    above: 0
    usual: 1..150
    default: {when: given(n_t_given), formula: n_from_total}
    hint: Or give spring.total_coils.
  n_t_given: {title: Total coils as given, from: spring.total_coils, above: 0, usual: 2..160}
  n_end_given: {title: Inactive coils of both ends as given, from: spring.inactive_coils, at_least: 0, usual: 1..8}
  G:
    title: Shear modulus
    from: spring.shear_modulus
    unit: MPa
    above: 0
    usual: 30000..90000
    default: {when: moduli_known, formula: moduli.G(wire_kind)}
    hint: It is known only for hot-coiled steel, and for the wires SM, SH, DH and oil_hardened.
  E:
    title: Elastic modulus
    from: spring.elastic_modulus
    unit: MPa
    above: 0
    usual: 80000..220000
    usual_ratio: {to: G, range: 2.2..3.1}
    default: {when: moduli_known, formula: moduli.E(wire_kind)}
