# What a wheel's case is unlikely to mean. The thresholds of the doubts are ours.
format: 1
part: wheel

contradictions:
  mean_stress_has_its_limit:
    when: given(sigma_mD)
    require: given(sigma_aD)
    message: wheel.test_mean_stress belongs to a tested limit; give wheel.endurance_limit, or remove it
  yield_ratio_is_used:
    when: alpha_T != 1
    require: criterion == "max_shear"
    message: Only the criterion max_shear uses wheel.yield_ratio; set wheel.criterion, or remove the ratio

doubts:
  wheel_is_loaded:
    when: any(sigma_ai > 0, over=point)
    require: max(sigma_ai, over=point) >= unit("5 MPa")
    keys: [wheel.points]
    message: No point swings by as much as 5 MPa, so the unit of the stresses may be wrong
  tests_gave_the_limit:
    when: wheel_tests != "none"
    require: given(sigma_aD)
    keys: [wheel.tests]
    message: Tests lower the required safety factor, but wheel.endurance_limit does not give their result
  limit_suits_yield:
    when: given(sigma_aD)
    require: sigma_aD <= 0.6 * sigma_T
    keys: [wheel.endurance_limit]
    message: A wheel's endurance limit is seldom above 0.6 of its yield strength

departures:
  wheel_of_the_case:
    when: given(sigma_aD) or wheel_tests != "none"
    keys: [wheel.endurance_limit, wheel.tests]
    message: The wheel's limit or required factor rests on the case's own tests
