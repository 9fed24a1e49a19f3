format: 1
within: ../suspension

rules:
  frame_has_mass:
    require: n_a * m_wheelset < m_bogie
    blame: m_bogie
    message: The wheelsets are as heavy as the whole bogie. Give the bogie's mass with its wheelsets.
  body_has_mass:
    require: 2 * m_bogie < m_vehicle
    blame: m_vehicle
    message: The bogies are as heavy as the whole vehicle. Give the vehicle's mass with its bogies.
  one_suspension_payload:
    require: not (given(m_load) and given(n_people))
    blame: m_load
    message: The payload is given both as a mass and by passengers. Keep one of the two.

doubts:
  rate_is_the_springs:
    when: given("suspension") and given("spring") and given(k_2)
    require: abs(k_2 / R - 1) <= 0.05
    keys: [suspension.secondary_rate]
    message: The secondary rate is more than 5 % off that of the spring described; leave it out to use the spring's
