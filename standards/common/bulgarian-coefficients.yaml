format: 1

inputs:
  a_brake: {title: Emergency deceleration over g, from: bulgarian.deceleration_ratio, above: 0}
  k_d_own: {title: Own dynamic factor, from: bulgarian.k_d, at_least: 0}
  m_body:
    title: Gross mass of the body
    from: bulgarian.body_mass
    unit: kg
    typical: 50000
    above: 0
    default: {formula: n_axles * m1}
    source: {ref: bg-exercise, at: §2.1, basis: derived}
