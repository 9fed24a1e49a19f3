format: 1
within: ../7.3.7-loads
part: axle

rules:
  axleboxes_within_load:
    require: 2 * m_box < m1
    message: >-
      The two axleboxes weigh at least as much as all the mass on the journals. Correct the mass of one axlebox
      (wheelset.axlebox_mass) or the mass on the journals (wheelset.journal_mass)

doubts:
  own_j_T_not_lower:
    when: geared and given(j_T)
    require: j_T >= 0.9 * j_v / 2
    keys: [gost.j_T]
    message: >-
      The acceleration of the motor or gearbox is less than 90 % of the value of table 3, which is half of the
      axlebox's. Check that tests support it, or leave it out
    source: {ref: gost-33783, at: table 3, basis: printed}

departures:
  coefficients_of_the_case:
    when: k_w < 0.05 or f < 0.25 or (geared and j_T < j_v / 2)
    keys: [gost.k_w, gost.friction, gost.j_T]
    message: The case gives a load coefficient that is below the value of table 3

intended:
  reversals:
    m_box: By table 3, a heavier unsprung mass has lower accelerations.
