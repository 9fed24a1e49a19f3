format: 1
within: ../7.8-reliability
part: reliability

rules:
  limit_factor_is_used:
    when: given(n_p)
    require: loading == "irregular"
    blame: loading
    message: >-
      A limiting load factor is given, but regular loading does not use it. Choose irregular loading
      (reliability.loading), or remove the factor (reliability.limit_load_factor)

contradictions:
  peak_quantile_is_used:
    when: given(U_max)
    require: loading == "irregular"
    message: >-
      A quantile of the highest stress is given, but regular loading does not use it. Choose irregular loading
      (reliability.loading), or remove the quantile (reliability.peak_quantile)

doubts:
  own_factor_not_higher:
    when: given(n_min) and (given("wheel") or given("axle"))
    require: n_min <= 1.02 * n_lowest
    keys: [reliability.safety_factor]
    message: >-
      The given safety factor is more than 2 % above the one calculated for the wheel or axle. Leave it out to use the
      calculated one

departures:
  factor_of_the_case:
    when: given(n_min) and (given("wheel") or given("axle"))
    keys: [reliability.safety_factor]
    message: The case gives its own fatigue safety factor, in place of the calculated one
