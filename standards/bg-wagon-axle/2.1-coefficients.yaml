format: 1

inputs:
  a_brake: {title: Emergency deceleration over g, from: bulgarian.deceleration_ratio, above: 0, usual: 0.05..0.5}
  k_d_own: {title: Own dynamic factor, from: bulgarian.k_d, at_least: 0, usual: 0.05..1.2}
  m_body:
    title: Gross mass of the body
    from: bulgarian.body_mass
    unit: kg
    typical: 50000
    above: 0
    usual: 2000..300000
    usual_ratio: {to: n_axles * m1, range: 0.7..1.05}
    default: {formula: n_axles * m1}
    source: {ref: bg-exercise, at: §2.1, basis: derived}
