# These formulas are not legible in the source. They follow from statics, and reproduce its tables 9 and 10.
format: 1
uses: [./01-regimes, ./03-helical-gear]

values:
  M_h:
    title: Torque on the wheelset
    formula: M * i
    unit: N*m
    source: &forces {ref: bonatrans-thesis, at: table 9, basis: derived}
  F_h: {title: Tractive force at the rails, formula: M_h / R, unit: N, source: *forces}
  F_t: {title: Tangential tooth force, formula: M_h / R_gear, unit: N, source: *forces}
  F_r:
    title: Radial tooth force
    unit: N
    cases:
      - when: given(beta_helix)
        formula: F_t * tan(alpha) / cos(beta_helix)
        source: &statics {at: statics, basis: derived}
      - {otherwise: F_t * tan(alpha), source: *forces}
  F_z:
    title: Force in the torque link
    unit: N
    cases:
      - {when: drive_type == "nose_suspended", formula: M_h / L, source: *forces}
      # If the motor is on the frame, the link carries the input torque too. In a single-stage gearbox the two torques
      # add up.
      - {otherwise: (M_h + M) / L, source: *statics}
  lam:
    title: Share of the link force on the left drive bearing
    symbol: lambda
    formula: (y_2 - y_t) / (y_2 - y_1)
    source: *forces
  F_t1: {title: Tangential tooth force at the left drive bearing, formula: beta * F_t, unit: N, source: *forces}
  F_r1: {title: Radial tooth force at the left drive bearing, formula: beta * F_r, unit: N, source: *forces}
  F_z1: {title: Link force at the left drive bearing, formula: lam * F_z, unit: N, source: *forces}
  F_z2: {title: Link force at the right drive bearing, formula: (1 - lam) * F_z, unit: N, source: *forces}
  F_left: {title: Link force at the left journal, formula: F_z * (1 - y_t / (2 * b)), unit: N, source: *forces}
  sense:
    title: Sign for the direction of travel
    symbol: s_travel
    formula: 1 if direction == "forward" else -1
    source: *statics
  G:
    title: Bending moment at the section per unit tooth force
    formula: >-
      beta * max(y - y_1, 0) + (1 - beta) * max(y - y_2, 0)
      - sum(max(y - y_i, 0), over=unsprung, where=kind_i == "gear") / n_gears
    unit: mm
    source: &moments {ref: bonatrans-thesis, at: §6.2.5, basis: derived}
  M_link:
    title: Bending moment from the link force
    formula: F_left * y - F_z1 * max(y - y_1, 0) - F_z2 * max(y - y_2, 0)
    unit: kN*m
    source: *moments
  Md_x:
    title: Vertical bending moment from the drive
    symbol: M″_x
    unit: kN*m
    source: *statics
    cases:
      - {when: not geared, formula: 0}
      - when: given(phi_drive)
        formula: sense * M_link + (sense * F_t * cos(phi_drive) - F_r * sin(phi_drive)) * G
      - {otherwise: sense * (M_link + F_t * G), source: *moments}
  Md_z:
    title: Horizontal bending moment from the drive
    symbol: M″_z
    unit: kN*m
    source: *statics
    cases:
      - {when: not geared, formula: sense * (F_h / 2) * e}
      - when: given(phi_drive)
        formula: sense * (F_h / 2) * e + (sense * F_t * sin(phi_drive) + F_r * cos(phi_drive)) * G
      - {otherwise: sense * (F_h / 2) * e + F_r * G, source: *moments}
  sign_curve:
    title: Sign with which the torque in a curve is added to the drive torque
    symbol: s_curve
    source: {ref: bonatrans-thesis, at: table 10, basis: derived}
    cases:
      - {when: 'regime not in ("continuous", "braking")', formula: 0}
      # The source shows the sign only for one gear going forward. In every other case the worse one is taken.
      - {when: travel != "forward" or not geared or n_gears > 1, formula: 1}
      - {when: (y - y_g if side == "left" else y_g - y) <= slack, formula: 1}
      - otherwise: -1
  Md_y:
    title: Torque from the drive
    symbol: M″_y
    formula: M_h / 2 + sign_curve * M_curve if between else 0
    unit: kN*m
    source:
      ref: bonatrans-thesis
      at: table 10
      basis: corrected
      printed: M_R without M″_y (starting, short circuit)
      note: >-
        For starting and for the short circuit, the resultant moments in the thesis leave out the drive torque between
        the wheels. railcalc adds this torque, because without it the stresses would be too low.
