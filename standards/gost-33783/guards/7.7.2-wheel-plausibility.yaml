# What a wheel's case is unlikely to mean. The thresholds of the doubts are ours.
format: 1
part: wheel

values:
  largest_at_angle:
    title: Largest magnitude of a stress at the point
    unit: MPa
    source: {at: tensor algebra, basis: derived}
    cases:
      - {when: by_components or by_principals, formula: "max(abs(sigma_top), abs(sigma_low))"}
      - otherwise: abs(s_0 if turn == "0" else s_180)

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
    when: not from_outline and any(sigma_ai > 0, over=point)
    require: max(sigma_ai, over=point) >= unit("20 MPa")
    keys: [wheel.points]
    message: No point swings by as much as 20 MPa, so the unit of the stresses may be wrong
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
  both_angles_in_one_unit:
    when: by_components or by_principals
    require: >-
      min(largest_at_angle, over=turn) == 0 or min(largest_at_angle, over=turn) >= 0.005 * max(largest_at_angle, over=turn)
    keys: [wheel.points]
    message: The stresses at one angle are under a two-hundredth of those at the other, so their unit may be wrong
  points_near_the_peak:
    when: given(sigma_eq_peak)
    require: max(largest_at_angle, over=(point, turn)) >= 0.2 * sigma_eq_peak
    keys: [wheel.points, wheel.max_equivalent_stress]
    message: No point reaches a fifth of the highest equivalent stress, so a unit may be wrong or a point missing

intended:
  omissions:
    criterion: The standard takes von Mises, and allows the largest shear stress in its place.

departures:
  wheel_of_the_case:
    when: given(sigma_aD) or wheel_tests != "none"
    keys: [wheel.endurance_limit, wheel.tests]
    message: The wheel's limit or required factor rests on the case's own tests
