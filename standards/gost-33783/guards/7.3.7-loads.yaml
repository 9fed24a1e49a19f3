format: 1
within: ../7.3.7-loads
part: axle

rules:
  axleboxes_within_load:
    require: 2 * m_box < m1
    message: The axleboxes are as heavy as all the mass on the journals. Correct one of the masses.

doubts:
  own_j_T_not_lower:
    when: geared and given(j_T)
    require: j_T >= 0.9 * j_v / 2
    keys: [gost.j_T]
    message: j_T is well below half of j_v
    source: {ref: gost-33783, at: table 3, basis: printed}

departures:
  coefficients_of_the_case:
    when: k_w < 0.05 or f < 0.25 or (geared and j_T < j_v / 2)
    keys: [gost.k_w, gost.friction, gost.j_T]
    message: A coefficient of the case's own is below that of table 3

intended:
  reversals:
    m_box: By table 3, a heavier unsprung mass has lower accelerations.
