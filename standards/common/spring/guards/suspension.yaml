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
    require: 0.95 * R <= k_2 <= 1.05 * R
    keys: [suspension.secondary_rate]
    message: >-
      The rate of the secondary spring differs by more than 5 % from the calculated rate of the described spring. Leave
      it out to use the calculated rate
  frame_has_its_share:
    # The threshold is railcalc's own.
    when: given("suspension")
    require: m_frame >= 0.15 * m_bogie
    keys: [suspension.wheelset_mass, suspension.bogie_mass]
    message: >-
      The mass that is left for the bogie frame is less than 15 % of the bogie's mass. Check that you gave the mass of
      one wheelset, and that of the bogie including its wheelsets

revisions:
  - since: 0.5.0
    of: [frame_has_its_share]
    why: A very light bogie frame must be confirmed.
  - since: 0.5.0
    of: [rate_is_the_springs]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
