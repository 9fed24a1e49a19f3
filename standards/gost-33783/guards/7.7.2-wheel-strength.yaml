format: 1
within: ../7.7.2-wheel-strength
part: wheel

rules:
  test_below_yield:
    when: given(sigma_aD)
    require: sigma_mD < sigma_T
    message: >-
      The mean stress of the bench tests is not below the yield strength. Correct the mean stress
      (wheel.test_mean_stress) or the yield strength (wheel.yield_strength)

departures:
  static_factor_of_the_case:
    when: given(n_k_req) and n_k_req < n_k_strict and not has_printed_static_factor
    keys: [wheel.required_static_factor]
    message: The case gives its own required factor against yield for the wheel, which is below 1.2
