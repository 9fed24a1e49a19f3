# Inputs of a wheel that are probably mistakes. The thresholds are railcalc's own.
format: 1
part: wheel

values:
  largest_at_angle:
    title: Largest absolute stress at the point
    symbol: sigma_abs
    unit: MPa
    source: {at: tensor algebra, basis: derived}
    cases:
      - {when: by_components or by_principals, formula: "max(abs(sigma_top), abs(sigma_low))"}
      - otherwise: abs(s_0 if turn == "0" else s_180)

contradictions:
  mean_stress_has_its_limit:
    when: given(sigma_mD)
    require: given(sigma_aD)
    message: >-
      A mean stress of bench tests is given without the endurance limit from those tests. Add the limit
      (wheel.endurance_limit), or remove the mean stress (wheel.test_mean_stress)
  yield_ratio_is_used:
    when: alpha_T != 1
    require: criterion == "max_shear"
    message: >-
      A yield ratio is given, but only the maximum shear stress criterion uses it. Choose that criterion
      (wheel.criterion), or remove the ratio (wheel.yield_ratio)
  peak_covers_the_points:
    # The 2 % allow for rounding.
    when: given(sigma_eq_peak) and not from_outline
    require: sigma_eq_peak >= 0.98 * sigma_eq_max
    message: >-
      The given highest equivalent stress is below 98 % of the equivalent stress that the listed points must have.
      Correct it (wheel.max_equivalent_stress), or the stresses at the points (wheel.points)

doubts:
  wheel_is_loaded:
    when: not from_outline and any(sigma_ai > 0, over=point)
    require: max(sigma_ai, over=point) >= unit("20 MPa")
    keys: [wheel.points]
    message: No point has a stress amplitude of 20 MPa or more. Check the unit of the stresses
  tests_gave_the_limit:
    when: wheel_tests != "none"
    require: given(sigma_aD)
    keys: [wheel.tests]
    message: >-
      Tests lower the required safety factor, but the case does not give their result. Add the tested endurance limit
      (wheel.endurance_limit)
  limit_suits_yield:
    when: given(sigma_aD)
    require: sigma_aD <= 0.6 * sigma_T
    keys: [wheel.endurance_limit]
    message: >-
      The wheel's endurance limit is above 0.6 of its yield strength, which is rare. Check that it is an amplitude and
      not a stress range
  both_angles_in_one_unit:
    when: by_components or by_principals
    require: >-
      min(largest_at_angle, over=turn) == 0
      or min(largest_at_angle, over=turn) >= 0.005 * max(largest_at_angle, over=turn)
    keys: [wheel.points]
    message: The stresses at one angle are less than 1/200 of those at the other. Check that both are in the same unit
  points_near_the_peak:
    when: given(sigma_eq_peak)
    require: max(largest_at_angle, over=(point, turn)) >= 0.2 * sigma_eq_peak
    keys: [wheel.points, wheel.max_equivalent_stress]
    message: >-
      No point reaches a fifth of the highest equivalent stress. Check the units, and that the most stressed points are
      listed
  peak_as_run:
    when: given(sigma_eq_peak) and from_outline
    require: sigma_eq_peak >= 0.9 * sigma_eq_run
    keys: [wheel.max_equivalent_stress]
    message: >-
      The given highest equivalent stress is more than 10 % below the one calculated from the wheel's outline. Check
      both, or leave it out, because the higher one is used

intended:
  omissions:
    criterion: The standard takes von Mises, and allows the largest shear stress in its place.

departures:
  wheel_of_the_case:
    when: given(sigma_aD) or wheel_tests != "none"
    keys: [wheel.endurance_limit, wheel.tests]
    message: The wheel's endurance limit or required safety factor comes from the case's own tests

revisions:
  - since: 0.5.0
    of: [peak_covers_the_points, peak_as_run]
    why: A wheel cannot pass if its given highest stress disagrees with its listed points or its outline.
