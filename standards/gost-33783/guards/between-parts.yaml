# One case describes one wheelset, so what two of its parts say of the same thing must agree. The margins are ours.
format: 1

values:
  lowest_static_factor:
    title: Lowest safety factor against yield of the wheel and axle in the case
    symbol: n_T,calc
    formula: >-
      min(n_k if given("wheel") else 1e9, min(n_static, over=section, where=bent) if given("axle") else 1e9)
    source: {at: the safety factors of the wheel and the axle, basis: derived}

doubts:
  wheel_limit_as_tested:
    when: given("wheel") and given("fatigue_test") and test_object == "wheel"
    require: (sigma_aD if given(sigma_aD) else sigma_a0) <= sigma_limit
    keys: [wheel.endurance_limit, wheel.type]
    message: >-
      The wheel is checked with a higher endurance limit than the fatigue test in this case shows. Use the tested limit
      (wheel.endurance_limit)
  axle_limit_as_tested:
    when: given("axle") and given("fatigue_test")
    require: all(sigma_D <= sigma_limit, over=section, where=test_object == ("axle_fitted" if fitted else "axle_free"))
    keys: [fatigue_test]
    message: >-
      The axle is checked with a higher endurance limit than the fatigue test in this case shows. Use the tested limit
      (gost.tested_limits)
  yield_factor_as_calculated:
    when: given(n_T) and (given("wheel") or given("axle"))
    # It is a mean, and the mean yield strength lies above the guaranteed one.
    require: n_T <= 1.25 * lowest_static_factor
    keys: [reliability.yield.safety_factor]
    message: >-
      The mean safety factor against yield is more than 25 % above the one calculated for the wheel or axle. Check the
      mean yield strength and the stress that it comes from
  gear_torque_as_driven:
    when: given(M_gear) and powered
    require: max(n_gears, 1) * M_gear >= 0.75 * 2 * M_peak_drive
    keys: [press_fit.gear_torque]
    message: >-
      The highest torque on all gears together is less than 75 % of the peak torque of the drive in this case. Check
      that it is the torque at the axle, not at the motor
  fit_bore_as_axle:
    when: given(d_fit_bore) and given(d_bore)
    require: d_fit_bore >= d_bore
    keys: [press_fit.bore]
    message: The bore under the fit is smaller than the axle's bore. Leave it out to use the axle's
  tyre_as_wheel:
    when: given(D_tread)
    require: 0.85 * D_wheel <= D_tread <= 1.1 * D_wheel
    keys: [tyre.tread_diameter]
    message: >-
      The tyre's tread diameter is outside 0.85 to 1.1 times the wheel diameter of the wheelset. Check it against that
      diameter (wheelset.wheel_diameter)
  tyre_torque_as_driven:
    when: given(M_wheel) and powered
    require: M_wheel >= 0.9 * M_t_drive
    keys: [tyre.max_torque]
    message: >-
      The highest torque on one wheel is less than 90 % of half the drive's torque at the axle. Check it against the
      traction characteristic
  tyre_load_as_wheelset:
    when: given(S_load)
    require: S_load >= 0.9 * Q / 2
    keys: [tyre.braking.wheel_load]
    message: The load on the wheel is less than 90 % of half the axle load. Check it against the mass balance
