# The mass on the journals of a suburban vehicle, for a case that does not give that mass directly.
format: 1
within: common/wheelset/wheelset
uses: [./vehicle]

blocks:
  payload:
    title: Vehicle mass and payload
    help: >-
      Fill this in only if you do not give the mass on the journals. By the rule for suburban vehicles, the mass in
      service plus 1.2 times the payload is shared equally between the axles, and the wheelset's mass is subtracted.

inputs:
  m_service:
    title: Vehicle mass in service
    help: >-
      The mass of the whole vehicle with its wheelsets and with full tanks, but without passengers or luggage. Take it
      from the mass balance.
    from: payload.service_mass
    unit: kg
    typical: 40000
    above: 0
    usual: 1000..250000
  m_payload:
    title: Payload of the vehicle
    help: >-
      The mass of the passengers and luggage in the whole vehicle, without the factor of 1.2, which railcalc applies.
      Leave it out to have it calculated from the seats and floor areas.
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
  n_seats:
    title: Number of seats
    help: The number of seats in the whole vehicle. Each seat counts as one passenger of 70 kg.
    from: payload.seats
    type: integer
    at_least: 0
    usual: 0..400
  A_corridor:
    title: Floor area of the corridors
    help: The floor area of all corridors of the vehicle. Each square metre counts as 3 passengers of 70 kg.
    from: payload.corridor_area
    unit: m^2
    at_least: 0
    usual: [0, 0.2..80]
  A_vestibule:
    title: Floor area of the vestibules
    help: The floor area of all entrance vestibules of the vehicle, where passengers stand.
    from: payload.vestibule_area
    unit: m^2
    at_least: 0
    usual: [0, 0.2..80]
  A_luggage:
    title: Floor area for luggage
    help: The floor area of all luggage compartments of the vehicle. Each square metre counts as 300 kg.
    from: payload.luggage_area
    unit: m^2
    at_least: 0
    usual: [0, 0.2..80]
  q_vestibule:
    title: Passenger density in the vestibules
    help: The number of standing passengers on each square metre of a vestibule. The method takes 4 to 5, each of 70 kg.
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
    message: >-
      The case gives both the mass on the journals and a payload from which to calculate it. Remove either the mass
      (wheelset.journal_mass) or the payload block (payload)
  one_payload:
    when: given(m_payload)
    require: not (given(n_seats) or given(A_corridor) or given(A_vestibule) or given(A_luggage))
    blame: m_payload
    message: >-
      The payload is given both as a mass and by seats or floor areas. Remove either the mass or the seats and areas
