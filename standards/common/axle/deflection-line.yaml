# The axle is a beam with shear deformation, supported at its two rolling circles. The moment is linear from one section
# to the next, so the line is exact for cylindrical segments. Hubs and fillets, which stiffen the axle, are left out.
format: 1
within: ./deflection
uses: [./axle]

needs:
  M_bend:
    title: >-
      Bending moment for each section and plane (P·y is positive; at a rolling circle, the moment on its inner side)
    unit: kN*m
  bends:
    title: The deflection is calculated for this load case
    type: boolean
    default: "true"
    source: &beam {at: beam theory, basis: derived}

axes:
  plane: {title: Plane, labels: [vertical, horizontal]}
  node:
    title: Point of the deflection line
    order_by: y_node
    join:
      - {each: [side], label: "{side} bearing", where: given("axle.profile")}
      - {each: [section], where: given("axle.profile")}

inputs:
  E_axle:
    title: Modulus of elasticity of the axle
    help: Young's modulus of the axle steel. It is used only for the deflection of the axle.
    symbol: E
    from: axle.elastic_modulus
    unit: GPa
    above: 0
    usual: 190..220
    default: 210 GPa
    source: &steel {at: the usual value for steel, basis: derived}

functions:
  before:
    title: Value at the previous point
    symbol: at previous point
    arguments: [x]
    formula: previous(x, over=node, by=y_node, otherwise=x)
    source: *beam
  along_stretch:
    title: Value for the segment in which the interval lies
    symbol: in the interval
    arguments: [x]
    formula: first(x, over=segment, where=y_end >= y_stretch)
    source: *beam
  on_wheel:
    title: Value at a rolling circle
    symbol: at wheel
    arguments: [x, position]
    formula: first(x, over=node, by=y_node, where=abs(y_node - position) <= tiny)
    source: *beam

values:
  nu_axle: {title: Poisson's ratio, symbol: nu, value: 0.3, source: *steel}
  y_node:
    title: Position from the left load plane
    symbol: y
    formula: "join(y_load, y, over=node)"
    unit: mm
    source: *beam
  h_node:
    title: Length of the interval from the previous point
    symbol: h
    formula: y_node - before(y_node)
    unit: mm
    source: *beam
  y_stretch:
    title: Middle of the interval on the entered profile
    symbol: y_m
    formula: min(y_node - h_node / 2, 2 * b - y_node + h_node / 2) if mirrored else y_node - h_node / 2
    unit: mm
    source: *beam
  d_stretch:
    title: Diameter in the interval at the repair limit
    symbol: d_m
    formula: along_stretch(diameter_at(y_stretch) - Delta_seg)
    unit: mm
    source: *beam
  q_stretch:
    title: Square of the ratio of the bore to the diameter
    symbol: q
    formula: (along_stretch(bore_seg) / d_stretch)**2
    source: *beam
  EI:
    title: Bending stiffness
    formula: E_axle * pi * d_stretch**4 * (1 - q_stretch**2) / 64
    unit: kN*m^2
    source: *beam
  GA:
    title: Shear stiffness, with Cowper's coefficient for a tube
    formula: >-
      E_axle * pi * d_stretch**2 * (1 - q_stretch) / 4
      * 3 * (1 + q_stretch)**2 / ((7 + 6 * nu_axle) * (1 + q_stretch)**2 + (20 + 12 * nu_axle) * q_stretch)
    unit: MN
    source: *beam
  M_node:
    title: Bending moment at the point
    symbol: M_point
    formula: "join(0, M_bend, over=node)"
    unit: kN*m
    source: *beam
  M_outboard:
    title: Bending moment at the point (at a rolling circle, on its outer side)
    unit: kN*m
    source: *beam
    cases:
      - when: abs(y_node - l) <= tiny
        formula: l * first(M_node / max(y_node, tiny), over=node, by=-y_node, where=y_node < l - tiny)
      - when: abs(y_node - b - s) <= tiny
        formula: l * first(M_node / max(2 * b - y_node, tiny), over=node, by=y_node, where=y_node > b + s + tiny)
      - otherwise: M_node
  is_inboard:
    title: The interval lies between the wheels
    formula: l < y_node - h_node / 2 < b + s
    source: *beam
  M_from:
    title: Bending moment at the start of the interval
    symbol: M_a
    formula: before(M_node) if is_inboard else before(M_outboard)
    unit: kN*m
    source: *beam
  M_to:
    title: Bending moment at the end of the interval
    symbol: M_b
    formula: M_node if is_inboard else M_outboard
    unit: kN*m
    source: *beam
  phi_step:
    title: Change of slope over the interval
    symbol: Δφ
    formula: -(M_from + M_to) / 2 * h_node / EI
    source: *beam
  phi_free:
    title: Slope relative to the section at the left bearing
    symbol: phi_0
    formula: cumsum(phi_step, over=node, by=y_node)
    source: *beam
  w_step:
    title: Change of deflection over the interval, from bending and shear
    symbol: Δw
    formula: (phi_free - phi_step) * h_node - (2 * M_from + M_to) * h_node**2 / (6 * EI) + (M_to - M_from) / GA
    unit: mm
    source: *beam
  w_free:
    title: Deflection from the tangent at the left bearing
    symbol: w_0
    formula: "cumsum(w_step, over=node, by=y_node)"
    unit: mm
    source: *beam
  w_wheel:
    title: Deflection of the left wheel from the tangent at the left bearing
    symbol: w_0_wheel
    formula: "on_wheel(w_free, l)"
    unit: mm
    source: *beam
  phi_chord:
    title: Slope of the line through both wheels
    formula: "(on_wheel(w_free, b + s) - w_wheel) / (2 * s)"
    source: *beam
  w_line:
    title: Deflection from the line through both wheels
    symbol: w
    formula: w_free - w_wheel - phi_chord * (y_node - l)
    unit: mm
    source: *beam
  phi_line:
    title: Slope relative to the line through both wheels
    symbol: phi
    formula: (phi_free - phi_chord) * unit("rad")
    unit: mrad
    source: *beam

bookkeeping: [is_inboard, y_stretch, bends, q_stretch, M_node, M_outboard, y_node, h_node, d_stretch, M_from, M_to,
  w_wheel]
