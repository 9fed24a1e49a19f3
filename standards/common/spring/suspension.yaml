# The vehicle is a body on two bogies, with primary and secondary springs.
format: 1
title: The loads and deflections of the secondary springs of a bogie vehicle
uses: [common/vehicle/vehicle, ./spring, ./guards/suspension]

blocks:
  suspension:
    title: Suspension
    help: Describe a vehicle body on two equal bogies, each with primary and secondary springs.

axes:
  state: {title: Load state, labels: [empty, laden]}
  bogie: {title: Bogie, labels: [front, rear]}

inputs:
  m_vehicle:
    title: Mass of the empty vehicle
    help: Give the mass of the whole vehicle with both bogies and without payload, from the mass balance.
    from: suspension.vehicle_mass
    unit: kg
    typical: 20000
    above: 0
    usual: 2000..200000
  m_bogie:
    title: Mass of one bogie
    help: Give the mass of one complete bogie, including its wheelsets, from the mass balance.
    from: suspension.bogie_mass
    unit: kg
    typical: 3000
    above: 0
    usual: 300..30000
  m_wheelset:
    title: Mass of one wheelset
    help: >-
      Give the mass of one wheelset with its axleboxes, from the mass balance. The rest of the bogie's mass is taken as
      the frame, which the primary springs carry.
    from: suspension.wheelset_mass
    unit: kg
    typical: 1500
    above: 0
    usual: 100..7000
  n_a:
    title: Number of axles per bogie
    help: Count the axles of one bogie. Both bogies are taken to be the same.
    from: suspension.axles_per_bogie
    type: integer
    at_least: 1
    usual: 1..4
  m_load:
    title: Payload
    help: >-
      Give the mass of the full load of the whole vehicle, from the mass balance. You may give the number of passengers
      and the mass of one passenger instead.
    from: suspension.payload
    unit: kg
    typical: 8000
    above: 0
    usual: 200..150000
    default: {formula: n_people * m_person}
    source: {ref: railbus-thesis, at: eq. 2.2, basis: printed}
  n_people:
    title: Number of passengers
    help: Count all passengers of the fully laden vehicle. You may give the payload (suspension.payload) instead.
    from: suspension.passengers
    type: integer
    at_least: 1
    usual: 4..500
  m_person:
    title: Mass of one passenger
    help: >-
      Give the mean mass of one passenger, from the specification of the vehicle. It is multiplied by the number of
      passengers to give the payload.
    from: suspension.passenger_mass
    unit: kg
    above: 0
    usual: 55..120
  u_front:
    title: Centre of gravity to front bogie
    help: >-
      Measure along the vehicle, from the centre of gravity of the body to the centre of the front bogie. The same
      distance is used for the empty and the laden vehicle.
    from: suspension.front_arm
    unit: m
    above: 0
    usual: 0.8..15
  u_rear:
    title: Centre of gravity to rear bogie
    help: >-
      Measure along the vehicle, from the centre of gravity of the body to the centre of the rear bogie. The two
      distances add up to the distance between the bogie centres.
    from: suspension.rear_arm
    unit: m
    above: 0
    usual: 0.8..15
    usual_ratio: {to: u_front, range: 0.6..1.7}
  n_1:
    title: Primary springs per bogie
    help: Count the springs between the wheelsets and the frame of one bogie, on both sides together.
    from: suspension.primary_springs
    type: integer
    at_least: 1
    usual: 2..32
    usual_ratio: {to: n_a, range: 2..8}
  n_2:
    title: Secondary springs per bogie
    help: >-
      Count the springs between the frame of one bogie and the body, on both sides together. They are taken to share the
      load equally.
    from: suspension.secondary_springs
    type: integer
    at_least: 1
    usual: 1..24
  k_1:
    title: Rate of one primary spring
    help: >-
      Give the vertical stiffness of one primary spring, from its drawing or data sheet. The spring is taken to act
      directly on the axle box, without a lever.
    from: suspension.primary_rate
    unit: N/mm
    typical: 1000
    above: 0
    usual: 100..20000
  k_2:
    title: Rate of one secondary spring
    help: >-
      Give the vertical stiffness of one secondary spring, from its drawing or data sheet. If the case describes the
      spring (spring), leave this out to use its calculated rate.
    from: suspension.secondary_rate
    unit: N/mm
    above: 0
    usual: 30..10000
    default: {when: given("spring"), formula: R}
  R_curve:
    title: Smallest curve radius
    help: >-
      Give the radius of the tightest track curve on which the vehicle runs, from its specification. It determines the
      lateral deflection of the secondary springs.
    from: suspension.curve_radius
    unit: m
    above: 0
    usual: 15..3000
  q:
    title: Spring distance from the bogie centre
    help: >-
      Measure in plan view, in a straight line from the centre of the bogie to the axis of the farthest secondary
      spring. Take it from the bogie drawing.
    from: suspension.spring_offset
    unit: m
    above: 0
    usual: 0.2..2
  w_play:
    title: Lateral play between body and bogie
    help: >-
      This is how far the body can move sideways on the bogie, from the centred position to one side. For a play of ±32
      mm, give 32 mm.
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
    title: Mass of the vehicle body
    formula: m_vehicle - 2 * m_bogie + (m_load if state == "laden" else 0)
    unit: kg
    source: {ref: railbus-thesis, at: eq. 2.1–2.2, basis: printed}
  share:
    title: Share of the body's weight on this bogie
    symbol: a_bogie
    formula: (u_rear if bogie == "front" else u_front) / (u_front + u_rear)
    source: &statics {ref: railbus-thesis, at: eq. 2.7, basis: printed}
  F_spring: {title: Force on one secondary spring, formula: share * m_body * g / n_2, unit: N, source: *statics}
  s_curve:
    title: Lateral deflection of the spring in the curve
    formula: sqrt((q * (u_front + u_rear) / (2 * R_curve))**2 + w_play**2)
    unit: mm
    source: {ref: railbus-thesis, at: eq. 3.1–3.6, basis: printed}
  z_stat:
    title: Static deflection of both stages of the laden vehicle
    formula: >-
      (pick(m_body, state="laden") + 2 * m_frame) * g / (2 * n_1 * k_1)
      + pick(m_body, state="laden") * g / (2 * n_2 * k_2)
    unit: mm
    source:
      ref: railbus-thesis
      at: eq. 3.9–3.12
      basis: corrected
      printed: F_1 = m_1·g + m_body·g
      note: The primary springs of the whole vehicle carry two frames, not one.
  speed_has_factor:
    title: The formula for the dynamic factor covers this speed
    symbol: speed_covered
    formula: V >= unit("100 km/h") and V <= unit("160 km/h")
    source: {ref: railbus-thesis, at: eq. 3.7–3.8, basis: printed}
  k_susp:
    title: Dynamic factor of the secondary stage
    source: {ref: railbus-thesis, at: eq. 3.7–3.8, basis: printed}
    cases:
      - when: speed_has_factor
        formula: 0.05 + (n_a + 2) / (2 * n_a) * 0.22 * (V / unit("km/h") - 55) / (z_stat / unit("mm"))
      - outside: >-
          The formula for the dynamic factor is valid only from 100 to 160 km/h. Give the dynamic factor of the spring
          (spring.dynamic_factor)
