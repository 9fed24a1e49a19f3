format: 1
title: A helical compression spring, as far as its rate
uses: [common/sources, ./cs]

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
    default: {when: given(D_given), formula: D_given - d}
    hint: Or give spring.outer_diameter.
  D_given: {title: Outer coil diameter, from: spring.outer_diameter, unit: mm, above: 0, usual: 1..900}
  n: {title: Active coils, from: spring.active_coils, above: 0, usual: 1..150}
  G:
    title: Shear modulus
    from: spring.shear_modulus
    unit: MPa
    above: 0
    usual: 30000..90000
    default:
      when: forming == "hot" or material in ("SM", "SH", "DH", "oil_hardened")
      formula: moduli.G("hot" if forming == "hot" else "oil_hardened" if material == "oil_hardened" else "patented")
    hint: It is known only for hot-coiled steel, and for the wires SM, SH, DH and oil_hardened.
  E:
    title: Elastic modulus
    from: spring.elastic_modulus
    unit: MPa
    above: 0
    usual: 80000..220000
    usual_ratio: {to: G, range: 2.2..3.1}
    default:
      when: forming == "hot" or material in ("SM", "SH", "DH", "oil_hardened")
      formula: moduli.E("hot" if forming == "hot" else "patented")

tables:
  moduli:
    title: Moduli of spring steel
    source: {ref: springone, basis: secondary}
    keys: {wire: text}
    columns: {G: MPa, E: MPa}
    rows:
      - {row: [hot, 78500, 206000], source: {ref: railbus-thesis, at: table 6, basis: printed}}
      - [patented, 81500, 206000]
      - [oil_hardened, 79500, 206000]

values:
  R:
    title: Spring rate
    formula: G * d**4 / (8 * D**3 * n)
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 3.13, basis: printed}

rules:
  one_coil_diameter:
    require: not (given(D) and given(D_given))
    blame: D_given
    message: Both the mean and the outer diameter are given. Keep one of the two.
  coil_around_wire:
    require: d < D
    message: The wire is as thick as the coil is wide. Correct one of the diameters.
  moduli_in_order:
    require: G < E
    message: The shear modulus is above the elastic modulus. Swap them.
