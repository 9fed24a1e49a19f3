# The total moments and the checks. The forces, stresses and limits are in common/en-axle.
format: 1
within: ./standard

values:
  load_case:
    title: Set of load factors
    symbol: set
    source: {ref: bonatrans-thesis, at: §2.4, basis: derived}
    cases:
      - {when: gauge == "narrow", formula: '"narrow_gauge"'}
      - {when: guiding, formula: '"guiding"'}
      - otherwise: '"non_guiding"'
  own_factors:
    title: The case gives its own load factors
    formula: given("wheelset.load_factors") or tilting
    source: {at: the inputs, basis: derived}
  axle_class:
    title: Class of axle
    symbol: class
    formula: '"non_powered"'
    source: {ref: cota-2008, at: §4, basis: printed}
  M_X:
    title: Total vertical bending moment
    formula: M_x + Mb_x
    unit: kN*m
    source: {ref: cota-2008, at: eq. 1, basis: printed}
  M_Z:
    title: Total horizontal bending moment
    formula: Mb_z
    unit: kN*m
    source: {ref: cota-2008, at: eq. 2, basis: printed}
  M_Y: {title: Total torque, formula: Mb_y, unit: kN*m, source: {ref: cota-2008, at: eq. 3, basis: printed}}
  M_max:
    title: Largest resultant moment
    formula: max(M_R, over=side)
    unit: kN*m
    source: {ref: cota-2008, at: §4.1, basis: printed}
  M_bend:
    title: Bending moment for the deflection
    formula: M_X if plane == "vertical" else M_Z
    unit: kN*m
    source: {at: statics, basis: derived}

checks:
  surface_stress:
    title: Fatigue at the surface
    require: sigma <= sigma_max
    source: &condition {ref: cota-2008, at: eq. 4, basis: printed}
  bore_stress:
    title: Fatigue in the bore
    when: d_inner > 0
    require: sigma_bore <= sigma_bore_max
    source: *condition

bookkeeping: [load_case, own_factors, axle_class, M_bend]
