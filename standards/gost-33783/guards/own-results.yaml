# Results of the user's own analysis or test. railcalc cannot check them, so the verdict says that it uses them.
format: 1

departures:
  slip_of_the_case:
    when: given(F_slip) or given(M_slip)
    keys: [press_fit.slip_force, press_fit.slip_torque]
    message: The case gives the load at which the fit slips from its own finite-element analysis, which was not checked
  peak_stress_of_the_case:
    when: given(sigma_eq_peak)
    keys: [wheel.max_equivalent_stress]
    message: The case gives the wheel's highest stress from its own finite-element analysis, which was not checked
  wheel_forces_of_the_case:
    when: from_outline and (given(S_run) or given(Y_run))
    keys: [wheel.vertical_force, wheel.lateral_force]
    message: The case gives the rail's forces on the wheel from its own calculation
  rim_of_the_case:
    when: given(w_rim)
    keys: [rim.displacement]
    message: The case gives the rim's displacement from its own analysis or test, which was not checked
  fatigue_factor_of_the_case:
    when: given(n_min) and not (given("wheel") or given("axle"))
    keys: [reliability.safety_factor]
    message: The case gives the fatigue safety factor from its own calculation, which was not checked
  yield_factor_of_the_case:
    when: given(n_T)
    keys: [reliability.yield.safety_factor]
    message: The case gives the mean safety factor against yield from its own calculation, which was not checked

# These results are whole tables, which are too long to print beside the verdict as a departure's values are.
not_assessed:
  analysis_of_the_wheel:
    when: given("wheel.points")
    message: The finite-element analysis whose wheel stresses are typed into the case
    help: The verdict uses these stresses as they are given (wheel.points). Check that analysis separately.
  analysis_of_the_tyre:
    when: given("tyre.contact")
    message: The calculation whose tyre contact pressures are typed into the case
    help: The verdict uses these pressures as they are given (tyre.contact). Check that calculation separately.
  conduct_of_the_tests:
    when: given("fatigue_test")
    message: The conduct of the fatigue tests whose results are typed into the case
    help: The verdict uses these results as they are given (fatigue_test.specimens). Check the test report separately.

revisions:
  - since: 0.5.0
    of: [slip_of_the_case, peak_stress_of_the_case, wheel_forces_of_the_case, rim_of_the_case,
      fatigue_factor_of_the_case, yield_factor_of_the_case, analysis_of_the_wheel, analysis_of_the_tyre,
      conduct_of_the_tests]
    why: The verdict says when it uses results of the user's own analysis or test.
