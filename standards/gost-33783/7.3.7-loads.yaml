# Loads on the wheelset (7.3.7–7.3.13: table 3, eq. 1–6 and 14–15). The loaded side is the leading wheel's.
format: 1
uses: [common/axle/axle, common/axle/inner-side, common/wheelset/drive, ./7.3.7-coefficients, ./guards/7.3.7-loads]
part: axle

axes:
  jolt: {title: Wheelset acceleration, labels: [up, down]}

values:
  Q:
    title: Static load of the wheelset on the rails
    formula: (m1 + m2) * g
    unit: kN
    source: &table {ref: gost-33783, at: table 3, basis: printed}
  delta: {title: Sprung share of the axle load, formula: (m1 - 2 * m_box) * g / Q, source: *table}
  m: {title: Ratio of the axlebox weight to the sprung load on it, formula: m_box * g / P_s, source: *table}
  x_j:
    title: Speed divided by the square root of the unsprung weight
    formula: (V / unit("m/s")) / sqrt((1 - delta) * Q / unit("N"))
    source:
      ref: gost-33783
      at: table 3
      basis: corrected
      printed: Q [kN]
      note: >-
        The load must be in newtons, which gives the ranges of table В.2. In kilonewtons it would give a vertical
        acceleration of about 70 g.
  j_h: {title: "Lateral acceleration of the wheelset, in g", formula: 0.475 + 0.744 * x_j, source: *table}
  j_v: {title: "Vertical acceleration of the axlebox, in g", formula: 5.45 + 13.53 * x_j, source: *table}
  k:
    title: Factor for the roll of the body
    formula: 1 / (1 - 4 * h1 * f_st / (2 * b)**2)
    at_least: 1
    source: *table
  P_s:
    title: Static sprung load on a journal
    formula: delta * Q / 2
    unit: N
    source: &journal {ref: gost-33783, at: eq. 1, basis: printed}
  P_cw:
    title: Journal force from the centrifugal force and the wind
    formula: 2 * (k_c + k_w) * k * h1 / (2 * b) * P_s
    unit: N
    source: *journal
  P:
    title: Vertical force on the leading wheel's journal
    formula: P_s * (1 + k_v + e_j * m * j_v) + P_cw
    unit: N
    source:
      ref: gost-33783
      at: eq. 1–2
      basis: corrected
      printed: P′ = P − 2·P_c
      note: The inertia force of the axlebox reverses with the acceleration, and the centrifugal force does not.
  P_other: {title: Vertical force on the other journal, symbol: P_1, formula: P - 2 * P_cw, unit: N, source: *journal}
  e_j:
    title: Sign of the vertical acceleration (+1 up, −1 down)
    formula: 1 if jolt == "up" else -1
    source: {ref: gost-33783, at: §7.3.10, basis: printed}
  t_i:
    title: Leading wheel's share of a force at the unsprung mass
    formula: (b + s - u_i) / (2 * s)
    source: {at: the lever rule, basis: derived}
  F_span:
    title: Weight and inertia of the axle between the wheels
    formula: m_span * g * (1 + e_j * j_v / 2)
    unit: N
    source: &rail {ref: gost-33783, at: eq. 3, basis: printed}
  S:
    title: Vertical force of the rail on the leading wheel, without the wheel's own inertia
    formula: >-
      P + 2 * P_cw * l / (2 * s) + (Y_p + Y_i) * R / (2 * s) + F_span / 2 + sum(F_i * t_i, over=unsprung) + S_drive
    unit: N
    source: *rail
  S_wheel:
    title: Vertical force of the rail on the leading wheel, with the wheel's own inertia
    formula: max(pick(S + S_tooth, jolt="up"), over=side) + m_wheel * g * (j_v + 1)
    unit: N
    source: *rail
  F_i:
    title: Downward force of an unsprung mass
    unit: N
    cases:
      - when: kind_i == "gear"
        formula: m_i * g * (1 + e_j * j_v)
        source: {ref: gost-33783, at: eq. 4, basis: printed}
      # The mass of the motor or gearbox already includes what these bearings carry.
      - when: kind_i == "drive_bearing" and geared
        formula: 0
        source: {ref: gost-33783, at: eq. 4–5, basis: derived}
      - otherwise: m_i * g * (1 + e_j * j_v * t_i)
        source:
          ref: gost-33783
          at: eq. 6
          basis: corrected
          printed: G_b·g·[Σt + Σt²]·j_v
          note: The acceleration multiplies only the squared terms, because the other terms are the static weight.
  Y_p:
    title: Lateral force of the frame on the wheelset
    formula: k_h * Q / 2
    unit: N
    source: &lateral {ref: gost-33783, at: eq. 14–15, basis: printed}
  Y_i: {title: Lateral inertia force of the wheelset, formula: (1 - delta) * j_h * Q, unit: N, source: *lateral}
  Y_rail:
    title: Lateral force of the rail on the leading wheel
    symbol: Y′
    formula: Y_p + Y_i + f * Q / 2
    unit: N
    source: *lateral

validity:
  body_does_not_topple:
    require: f_st < (2 * b)**2 / (4 * h1)
    message: >-
      The factor for the roll of the body cannot be calculated, since the static deflection is too large for this centre
      of gravity. Check the static deflection (vehicle.static_deflection) and the height of the centre of gravity
      (vehicle.cog_height)
    source: {ref: gost-33783, at: table 3, basis: derived}
  gear_has_drive:
    require: powered or not drive_parts
    message: The axle carries a gear or drive bearings, but the case describes no drive. Describe the drive (drive)
    source: {ref: gost-33783, at: §7.3.10, basis: derived}

doubts:
  usual_k_h:
    require: k_h >= 0.3
    keys: [gost.k_h]
    message: >-
      The frame force coefficient is below the range of table 3, which is 0.3 to 0.4 or more. Check that tests or data
      from similar vehicles support it
    source: *table
  usual_k_v:
    require: k_v >= 0.2
    keys: [gost.k_v]
    message: >-
      The vertical dynamic coefficient is below the range of table 3, which is 0.2 to 0.4 or more. Check that the
      vehicle has air suspension and runs on well-maintained track
    source: *table
  least_k_c:
    require: k_c >= 0.05
    keys: [gost.k_c]
    message: >-
      The centrifugal force coefficient is below the range of table 3, which is 0.05 to 0.1. Check it against the
      unbalanced acceleration in curves
    source: *table

advice:
  usual_k_c:
    require: k_c <= 0.1
    message: The centrifugal force coefficient is above the range of table 3, which is 0.05 to 0.1. Check it (gost.k_c)
    source: *table
  usual_delta:
    require: delta >= 0.65 and delta <= 0.9
    message: >-
      The sprung share of the axle load is outside the range of table 3, which is 0.65 to 0.9. Check the masses of the
      wheelset
    source: *table
  usual_height:
    require: h1 / (2 * b) >= 0.6 and h1 / (2 * b) <= (1.0 if gauge == "narrow" else 0.8)
    message: >-
      The height of the centre of gravity is outside the range of table 3, which is 0.6 to 0.8 of the journal spacing,
      or up to 1.0 on narrow gauge. Check that it is measured from the axle's centre line (vehicle.cog_height)
    source: *table

result_tables:
  coefficients: {title: Load coefficients and rail forces, columns: [Q, delta, m, j_h, j_v, k, Y_rail, S_wheel]}
  forces: {title: Vertical forces on the axle, columns: [P, P_other, S, T, T_1]}

revisions:
  - since: 0.5.0
    of: [body_does_not_topple]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
