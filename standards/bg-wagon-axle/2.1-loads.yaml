format: 1
uses: [common/wheelset/wheelset, common/vehicle/track, ./2.1-coefficients, ./guards/2.1-loads]

tables:
  dynamics:
    title: Constants of the dynamic factor
    source: &table {ref: bg-exercise, at: table 2.1, basis: printed}
    keys: {wagon: text}
    columns: {B: number, v_min: m/s, v_max: m/s}
    rows:
      # The table's 33 m/s is 120 km/h, rounded.
      - {row: [freight, 5.94e-4, 15, 120 km/h], source: {ref: bg-exercise, at: table 2.1, basis: derived}}
      - [refrigerated, 4.14e-4, 15, 40]
      - [passenger, 5.94e-4, 15, 45]
  freight_axles:
    title: Factor for the number of axles of a freight wagon
    source: *table
    keys: {axles: number}
    columns: {factor: number}
    rows:
      - [4, 1.0]
      - [6, 0.9]
      - [8, 0.8]

values:
  P_st:
    title: Static force on one journal
    formula: m1 * g / 2
    unit: N
    source: &loads {ref: bg-exercise, at: §2.1, basis: printed}
  A_d:
    title: Constant part of the dynamic factor
    symbol: A
    formula: 8.125 * (f_st / unit("m") - 0.0463) if vehicle_kind == "freight" else 0.06
    source: *table
  lam:
    title: Factor for the number of axles
    symbol: lambda
    formula: freight_axles(n_axles) if vehicle_kind == "freight" else 1.0
    source: *table
  k_d:
    title: Vertical dynamic factor
    source: *loads
    cases:
      - {when: given(k_d_own), formula: k_d_own}
      - when: vehicle_kind == "freight" and n_axles not in (4, 6, 8)
        outside: >-
          The method has dynamic factors only for freight wagons with 4, 6 or 8 axles. Give your own dynamic factor
          (bulgarian.k_d)
      - otherwise: lam * (A_d + dynamics.B(vehicle_kind) * (V / unit("m/s")) / (f_st / unit("m")))
  H_c:
    title: Centrifugal force that the cant does not balance
    # With too much cant the body leans inward, and loads the other journal just as much.
    formula: m_body * g * abs(v_curve**2 / (g * R_curve) - h_cant / (2 * s))
    unit: N
    source: {ref: bg-exercise, at: §2.1, basis: derived}
  H_w: {title: Wind force, formula: p_wind * A_side, unit: N, source: *loads}
  Q_cw:
    title: Vertical force on a journal from the curve and the wind
    formula: (H_c * h1 + H_w * h_w) / (n_axles * 2 * b)
    unit: N
    source: *loads
  H: {title: Lateral force on the wheelset, formula: (H_c + H_w) / n_axles, unit: N, source: *loads}
  P_I:
    title: Inertia force of the wagon in braking
    formula: a_brake * n_axles * (m1 + m2) * g
    unit: N
    source: *loads
  Q_I:
    title: Load transfer to the front in braking
    formula: P_I * h1 / l_wagon if n_axles == 2 else P_I * (h1 - h_T) / l_bogies
    unit: N
    source: *loads
  Q_T: {title: Load transfer within a bogie in braking, formula: (P_I / 2) * h_T / l_bogie, unit: N, source: *loads}
  Q_b:
    title: Vertical force on a journal from braking
    unit: N
    source: *loads
    cases:
      - {when: n_axles == 2, formula: Q_I / 2}
      - {when: n_axles == 4, formula: Q_I / 4 + Q_T / 2}
      - {otherwise: Q_I / n_axles + Q_T / 2, source: &statics {at: statics, basis: derived}}
  H_x:
    title: Longitudinal force on a journal
    unit: N
    cases:
      - {when: n_axles <= 4, formula: P_I / (2 * n_axles), source: *loads}
      - {otherwise: P_I / (2 * n_axles), source: *statics}
  P1:
    title: Vertical force on the journal on the outside of the curve
    formula: P_st * (1 + k_d) + Q_cw + Q_b
    unit: N
    source: *loads
  P2:
    title: Vertical force on the journal on the inside of the curve
    formula: P_st - Q_cw + Q_b
    unit: N
    source: *loads

validity:
  speed_in_table:
    when: not given(k_d_own)
    require: V >= dynamics.v_min(vehicle_kind) and V <= dynamics.v_max(vehicle_kind)
    message: >-
      The method's dynamic factor is valid only from 54 km/h up to 120 km/h for freight, 144 km/h for refrigerated and
      162 km/h for passenger wagons. Give your own dynamic factor (bulgarian.k_d)
    source: *table
  freight_deflection:
    when: not given(k_d_own) and vehicle_kind == "freight"
    require: f_st >= unit("18 mm") and f_st <= unit("50 mm")
    message: >-
      For a freight wagon, the method's dynamic factor is valid only for a static deflection of 18 to 50 mm. Give your
      own dynamic factor (bulgarian.k_d)
    source: *loads
  passenger_deflection:
    when: not given(k_d_own) and vehicle_kind == "passenger"
    require: f_st >= unit("100 mm")
    message: >-
      For a passenger wagon, the method's dynamic factor is valid only for a static deflection of at least 100 mm. Give
      your own dynamic factor (bulgarian.k_d)
    source: *loads
  deceleration_in_range:
    require: a_brake >= 0.2 and a_brake <= 0.3
    message: >-
      The method takes an emergency deceleration of 0.2 g to 0.3 g. Give a value in that range
      (bulgarian.deceleration_ratio)
    source: *loads
  known_axle_count:
    require: n_axles in (2, 4, 6, 8)
    message: >-
      The braking loads are known only for wagons with 2, 4, 6 or 8 axles. Check the number of axles (vehicle.axles), or
      use another method
    source: *loads

revisions:
  - since: 0.2.0
    of: [dynamics, speed_in_table]
    why: The table's 33 m/s for a freight wagon is 120 km/h, rounded.
