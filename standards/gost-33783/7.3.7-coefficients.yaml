# The coefficients of table 3 that a case gives (7.3.7).
format: 1

inputs:
  k_h: {title: Coefficient of the frame force, from: gost.k_h, above: 0, usual: 0.1..1}
  k_v: {title: Coefficient of vertical dynamics, from: gost.k_v, above: 0, usual: 0.1..1}
  k_c: {title: Coefficient of the centrifugal force, from: gost.k_c, at_least: 0, usual: 0.02..0.2}
  k_w:
    title: Coefficient of the wind load
    from: gost.k_w
    at_least: 0
    usual: 0.04..0.2
    default: 0.05
    source: &table {ref: gost-33783, at: table 3, basis: printed}
  f:
    title: Lateral friction between wheel and rail
    from: gost.friction
    at_least: 0
    default: 0.25
    source: *table
    usual: 0.2..0.5
  j_T:
    title: Vertical acceleration of the motor or gearbox over g
    from: gost.j_T
    above: 0
    usual: 2..15
    default: {formula: j_v / 2}
    source: *table
