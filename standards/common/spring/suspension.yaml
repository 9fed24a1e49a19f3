# A body on two bogies with two stages of springs: what it asks of the secondary springs.
format: 1
title: What a body on two bogies asks of its secondary springs
uses: [common/vehicle/vehicle, ./spring, ./guards/suspension]

axes:
  state: {title: Loading, labels: [empty, laden]}
  bogie: {title: Bogie, labels: [front, rear]}

inputs:
  m_vehicle:
    title: Mass of the empty vehicle
    from: suspension.vehicle_mass
    unit: kg
    typical: 20000
    above: 0
    usual: 2000..200000
  m_bogie:
    title: Mass of one bogie with its wheelsets
    from: suspension.bogie_mass
    unit: kg
    typical: 3000
    above: 0
    usual: 300..30000
  m_wheelset:
    title: Mass of one wheelset
    from: suspension.wheelset_mass
    unit: kg
    typical: 1500
    above: 0
    usual: 100..7000
  n_a: {title: Axles in a bogie, from: suspension.axles_per_bogie, type: integer, at_least: 1, usual: 1..4}
  m_load:
    title: Payload
    from: suspension.payload
    unit: kg
    typical: 8000
    above: 0
    usual: 200..150000
    default: {formula: n_people * m_person}
    source: {ref: railbus-thesis, at: eq. 2.2, basis: printed}
  n_people:
    title: Passengers
    from: suspension.passengers
    type: integer
    at_least: 1
    usual: 4..500
    hint: Or give suspension.payload.
  m_person: {title: Mass of a passenger, from: suspension.passenger_mass, unit: kg, above: 0, usual: 55..120}
  u_front: {title: Centre of gravity to the front bogie, from: suspension.front_arm, unit: m, above: 0, usual: 0.8..15}
  u_rear:
    title: Centre of gravity to the rear bogie
    from: suspension.rear_arm
    unit: m
    above: 0
    usual: 0.8..15
    usual_ratio: {to: u_front, range: 0.6..1.7}
  n_1:
    title: Primary springs in a bogie
    from: suspension.primary_springs
    type: integer
    at_least: 1
    usual: 2..32
    usual_ratio: {to: n_a, range: 2..8}
  n_2:
    title: Secondary springs in a bogie
    from: suspension.secondary_springs
    type: integer
    at_least: 1
    usual: 1..24
  k_1:
    title: Rate of one primary spring
    from: suspension.primary_rate
    unit: N/mm
    typical: 1000
    above: 0
    usual: 100..20000
  k_2:
    title: Rate of one secondary spring
    from: suspension.secondary_rate
    unit: N/mm
    above: 0
    usual: 30..10000
    default: {when: given("spring"), formula: R}
    hint: Or describe the spring in a spring block.
  R_curve: {title: Smallest curve radius, from: suspension.curve_radius, unit: m, above: 0, usual: 15..3000}
  q:
    title: Bogie centre to the farthest secondary spring
    from: suspension.spring_offset
    unit: m
    above: 0
    usual: 0.2..2
  w_play:
    title: Lateral play between body and bogie
    from: suspension.lateral_play
    unit: mm
    at_least: 0
    usual: [0, 2..120]

values:
  m_frame:
    title: Mass of a bogie frame
    formula: m_bogie - n_a * m_wheelset
    unit: kg
    source: {ref: railbus-thesis, at: eq. 2.3, basis: printed}
  m_body:
    title: Mass of the body
    formula: m_vehicle - 2 * m_bogie + (m_load if state == "laden" else 0)
    unit: kg
    source: {ref: railbus-thesis, at: eq. 2.1–2.2, basis: printed}
  share:
    title: Bogie's share of the body
    formula: (u_rear if bogie == "front" else u_front) / (u_front + u_rear)
    source: &statics {ref: railbus-thesis, at: eq. 2.7, basis: printed}
  F_spring: {title: Force on one secondary spring, formula: share * m_body * g / n_2, unit: N, source: *statics}
  s_curve:
    title: Lateral deflection of the spring in the curve
    formula: sqrt((q * (u_front + u_rear) / (2 * R_curve))**2 + w_play**2)
    unit: mm
    source: {ref: railbus-thesis, at: eq. 3.1–3.6, basis: printed}
  z_stat:
    title: Static deflection of both stages when laden
    formula: >-
      (pick(m_body, state="laden") + 2 * m_frame) * g / (2 * n_1 * k_1) + pick(m_body, state="laden") * g / (2 * n_2 * k_2)
    unit: mm
    source:
      ref: railbus-thesis
      at: eq. 3.9–3.12
      basis: corrected
      printed: F_1 = m_1·g + m_body·g
      note: The primary springs of the whole vehicle carry two frames, not one.
  speed_has_factor:
    title: Whether the dynamic factor is known for this speed
    formula: V >= unit("100 km/h") and V <= unit("160 km/h")
    source: {ref: railbus-thesis, at: eq. 3.7–3.8, basis: printed}
  k_susp:
    title: Dynamic factor of the secondary stage
    source: {ref: railbus-thesis, at: eq. 3.7–3.8, basis: printed}
    cases:
      - when: speed_has_factor
        formula: 0.05 + (n_a + 2) / (2 * n_a) * 0.22 * (V / unit("km/h") - 55) / (z_stat / unit("mm"))
      - outside: The dynamic factor is known for 100 to 160 km/h only; give spring.dynamic_factor
