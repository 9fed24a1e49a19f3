format: 1
within: ../suspension

rules:
  frame_has_mass:
    require: n_a * m_wheelset < m_bogie
    blame: m_bogie
    message: The wheelsets are at least as heavy as the whole bogie. Give the mass of the bogie including its wheelsets
  body_has_mass:
    require: 2 * m_bogie < m_vehicle
    blame: m_vehicle
    message: >-
      The two bogies are at least as heavy as the whole vehicle. Give the mass of the vehicle including its bogies
  one_suspension_payload:
    require: not (given(m_load) and given(n_people))
    blame: m_load
    message: The payload is given both as a mass and as a number of passengers. Keep one of the two

doubts:
  rate_is_the_springs:
    when: given("suspension") and given("spring") and given(k_2)
    require: abs(k_2 / R - 1) <= 0.05
    keys: [suspension.secondary_rate]
    message: >-
      The rate of the secondary spring differs by more than 5 % from the calculated rate of the described spring. Leave
      it out to use the calculated rate
