# The journal mass of a suburban vehicle, for a case that does not give it.
format: 1
within: common/wheelset/wheelset
uses: [./vehicle]

inputs:
  m_service:
    title: Whole vehicle in service with its wheelsets and full tanks
    from: payload.service_mass
    unit: kg
    typical: 40000
    above: 0
    usual: 1000..250000
  m_payload:
    title: Payload of the vehicle
    from: payload.mass
    unit: kg
    typical: 10000
    at_least: 0
    usual: [0, 200..150000]
    default:
      formula: >-
        unit("70 kg") * (n_seats + unit("3 1/m^2") * A_corridor + q_vestibule * A_vestibule)
        + unit("300 kg/m^2") * A_luggage
    source: {ref: cota-2008, at: §4.1, basis: printed}
  n_seats: {title: Seats, from: payload.seats, type: integer, at_least: 0, usual: 0..400}
  A_corridor: {title: Corridor area, from: payload.corridor_area, unit: m^2, at_least: 0, usual: [0, 0.2..80]}
  A_vestibule: {title: Vestibule area, from: payload.vestibule_area, unit: m^2, at_least: 0, usual: [0, 0.2..80]}
  A_luggage: {title: Luggage area, from: payload.luggage_area, unit: m^2, at_least: 0, usual: [0, 0.2..80]}
  q_vestibule:
    title: Passengers standing in a vestibule
    from: payload.vestibule_density
    unit: 1/m^2
    at_least: 4
    usual: 4..10
    default: 5 1/m^2
    source: {ref: cota-2008, at: §4.1, basis: printed}

rules:
  one_journal_mass:
    when: given("payload")
    require: not given(m1)
    blame: m1
    message: The journal mass is given both directly and by a payload block. Keep one of the two.
  one_payload:
    when: given(m_payload)
    require: not (given(n_seats) or given(A_corridor) or given(A_vestibule) or given(A_luggage))
    blame: m_payload
    message: The payload is given both as a mass and by seats or areas. Keep one of the two.
