format: 1
within: ../7.8-reliability
part: reliability

rules:
  limit_factor_is_used:
    when: given(n_p)
    require: loading == "irregular"
    blame: loading
    message: A limiting load factor is given, but regular loading does not use it. Write irregular, or remove it.

contradictions:
  peak_quantile_is_used:
    when: given(U_max)
    require: loading == "irregular"
    message: Regular loading does not use reliability.peak_quantile; write the loading as irregular, or remove it

doubts:
  own_factor_not_higher:
    when: given(n_min) and (given("wheel") or given("axle"))
    require: n_min <= 1.02 * n_lowest
    keys: [reliability.safety_factor]
    message: The safety factor is above that of the wheel or axle described; leave it out to use theirs

departures:
  factor_of_the_case:
    when: given(n_min) and (given("wheel") or given("axle"))
    keys: [reliability.safety_factor]
    message: The case's own safety factor replaces the calculated one
