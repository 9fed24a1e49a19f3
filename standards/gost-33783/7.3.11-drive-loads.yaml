# The loads of a motor or gearbox that is supported on the axle (eq. 4, 5 and 7–13). They are split into two forces.
# W_d is the downward load of the housing. U is the upward tooth force, which the housing returns through its bearings.
format: 1
uses: [./7.3.7-loads, ./guards/7.3.11-drive-loads]

values:
  k_p:
    title: Rotor's share of the motor's mass
    formula: G_p / G_M
    source: &table {ref: gost-33783, at: table 3, basis: printed}
  J_p: {title: Moment of inertia of the rotor, formula: G_p * r_p**2 / 2, unit: kg*m^2, source: *table}
  r_st:
    title: Radius of gyration of the stator about the motor's nose suspension
    formula: sqrt(3 * L**2 / 8 + r_p**2 / 2)
    unit: mm
    source: *table
  r_z:
    title: Pitch radius of the pinion
    formula: R_gear / i
    unit: mm
    source: {at: the geometry, basis: derived}
  W_d:
    title: Downward force of the motor or gearbox on the axle
    unit: N
    cases:
      - when: drive_type == "nose_suspended"
        formula: >-
          e_j * (F * R / L + J_p * g * j_T * (i + 1) * i / L**2
          + G_M * g * j_T * ((1 - k_p) * r_st**2 / L**2 + k_p * (1 - r_z * (i + 1) / L)**2)) + G_M * g / 2
        source:
          ref: gost-33783
          at: eq. 4, 7, 7a, 8
          basis: corrected
          printed: "7a: … + G_M·g·j_T·(1 − α)·{…}"
          note: The printed signs of equation 7a are inconsistent. They were chosen so that the forces balance.
      - otherwise: G_r * g * (1 + e_j * j_T)
        source:
          ref: gost-33783
          at: eq. 5, 9, 9a
          basis: corrected
          printed: "9a: G_1·g·(j_v − 1)"
          note: Equation 9a is read with the gearbox's mass G_r and its acceleration j_T, in place of G_1 and j_v.
  y_W:
    title: Position of the downward force of the motor or gearbox
    formula: b if drive_type == "nose_suspended" else y_r
    unit: mm
    source: &lever {at: the lever rule, basis: derived}
  S_drive:
    title: Leading wheel's share of the force of the motor or gearbox
    unit: N
    source: {ref: gost-33783, at: eq. 4–5, basis: derived}
    cases:
      - {when: geared, formula: W_d * (b + s - (y_W if side == "left" else 2 * b - y_W)) / (2 * s)}
      - otherwise: 0
  S_tooth:
    title: Tooth force that equation 5 adds to the rail force of an axle gearbox
    unit: N
    source: {ref: gost-33783, at: eq. 5, basis: printed}
    cases:
      - when: geared and drive_type == "axle_gearbox"
        formula: -U * sum(t_i, over=unsprung, where=kind_i == "gear")
      - otherwise: 0
  alpha_W:
    title: Left drive bearing's share of the force of the motor or gearbox
    symbol: alpha
    formula: (y_2 - y_W) / (y_2 - y_1)
    source: *lever
  T:
    title: Downward force of the left drive bearing
    formula: beta * U + alpha_W * W_d
    unit: N
    source: &bearings {ref: gost-33783, at: eq. 7–9a, basis: derived}
  T_1:
    title: Downward force of the right drive bearing
    formula: (1 - beta) * U + (1 - alpha_W) * W_d
    unit: N
    source: *bearings
  U:
    title: Upward tooth force on the gears
    unit: N
    cases:
      - when: drive_type == "nose_suspended"
        formula: -e_j * (F * R / (r_z * i) + J_p * g * j_T * (i + 1) / (r_z * L))
        source:
          ref: gost-33783
          at: eq. 10–11
          basis: corrected
          printed: F·r/r_z² + J_p·g·j_v·(i + 1)/r_z²
          note: The lever rule and the dimensions require r_z·i and r_z·L in place of r_z².
      - when: tooth_force == "vertical"
        formula: -e_j * F * R / (r_z * i)
        source:
          ref: gost-33783
          at: eq. 12
          basis: corrected
          printed: F·r/r_z²
          note: The lever rule and the dimensions require r_z·i in place of r_z².
      - {otherwise: 0, source: {ref: gost-33783, at: eq. 13, basis: printed}}
  U_gear: {title: Upward tooth force on one gear, formula: U / n_gears, unit: N, source: {at: statics, basis: derived}}
  M_drive:
    title: Moment of the tooth and bearing forces between the leading wheel and the section
    unit: kN*m
    cases:
      - when: geared
        formula: >-
          T * max(y - y_1 if side == "left" else y_1 - y, 0) + T_1 * max(y - y_2 if side == "left" else y_2 - y, 0)
          - U / n_gears * sum(max(u - u_i, 0), over=unsprung, where=kind_i == "gear")
        source:
          ref: gost-33783
          at: eq. 23–30
          basis: corrected
          printed: … − T·(l_d − l − l_T)
          note: The bearing force T acts downward, like the journal force P, so its moment is added.
      - {otherwise: 0, source: {ref: gost-33783, at: eq. 21–22, basis: printed}}
