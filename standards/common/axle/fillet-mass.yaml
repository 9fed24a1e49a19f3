# The mass of the steel in the fillets. Each fillet is a body of revolution.
format: 1
within: ./axle

inputs:
  with_fillets:
    title: Fillets included in the axle mass
    help: >-
      Choose yes to add the steel in the fillets when the mass of the axle is calculated from its profile. Otherwise
      only the cylinders and tapers are counted.
    from: axle.mass_with_fillets
    type: boolean

functions:
  swept:
    title: Volume inside an arc that leaves a cylinder of radius a, up to the angle t
    symbol: V
    arguments: [a, radius, t]
    formula: >-
      pi * radius * ((a + radius)**2 * sin(t) - (a + radius) * radius * (t / unit("rad") + sin(2 * t) / 2)
      + radius**2 * (sin(t) - sin(t)**3 / 3))
    source: &geometry {at: the geometry, basis: derived}

values:
  counts_fillets:
    title: The mass includes the fillets
    formula: given(with_fillets) and with_fillets
    source: *geometry
  has_fillet:
    title: A fillet lies on this side of the shoulder
    formula: d_next > d_shoulder and not is_grooved and at_shoulder(given(r_seg), false)
    source: *geometry
  a_small:
    title: Radius of the cylinder to which the smaller arc is tangent
    formula: d_shoulder / 2 + (r_next - r_small) * (1 - cos(theta_joint))
    unit: mm
    source: *geometry
  theta_top:
    title: Angle at which the fillet meets the shoulder
    formula: acos(max(1 - (d_next / 2 - a_small) / r_small, 0)) if has_two_radii else acos(1 - h_step / r_next)
    unit: deg
    source: *geometry
  m_fillet:
    title: Mass of the fillet
    unit: kg
    source: *geometry
    cases:
      - {when: not has_fillet, formula: 0}
      - when: has_two_radii
        formula: >-
          rho * (swept(d_shoulder / 2, r_next, theta_joint) + swept(a_small, r_small, theta_top)
          - swept(a_small, r_small, theta_joint) - pi * d_shoulder**2 / 4 * L_arcs)
      - otherwise: rho * (swept(d_shoulder / 2, r_next, theta_top) - pi * d_shoulder**2 / 4 * r_next * sin(theta_top))

bookkeeping: [counts_fillets, has_fillet, a_small, theta_top, m_fillet]
