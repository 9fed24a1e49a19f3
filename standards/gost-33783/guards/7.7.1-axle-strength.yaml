format: 1
within: ../7.7.1-axle-strength
part: axle

values:
  M_closed:
    title: Largest bending moment with the axle's own mass
    unit: kN*m
    source: &closed {at: statics, basis: derived}
    cases:
      - when: between and geared and drive_type == "axle_gearbox"
        formula: max(max(abs(M_b + M_own), abs(M_b + M_own - S_tooth * (u - l))), over=(side, jolt))
      - otherwise: max(abs(M_b + M_own), over=(side, jolt))
  n_closed:
    title: Safety factor against fatigue with the axle's own mass
    formula: 1 / sqrt((M_closed / W / sigma_D)**2 + (tau_a / tau_D if has_torque and between else 0)**2)
    source: *closed

validity:
  # The printed moments are too low between the wheels, so a pass must not rest on what they leave out.
  own_mass_does_not_decide:
    when: between and (n_combined if has_torque else n) >= n_req
    require: n_closed >= n_req
    message: The safety factor is too low with the axle's own mass, which the printed moments leave out
    source: *closed

doubts:
  own_torque_not_lower:
    when: powered and given(M_t)
    require: M_t >= 0.9 * M_t_drive
    keys: [gost.torque]
    message: The torque is well below half of what the drive gives
  own_peak_not_lower:
    when: powered and given(M_peak)
    # The standard allows three to five times the starting torque.
    require: M_peak >= 0.75 * M_peak_drive
    keys: [gost.peak_torque]
    message: The highest torque is well below half of what the drive gives

departures:
  torques_of_the_case:
    when: powered and (given(M_t) or given(M_peak))
    keys: [gost.torque, gost.peak_torque]
    message: The case's own torques replace those of the drive
  steel_of_the_case:
    when: steel == "other"
    keys: [axle.steel.yield_strength]
    message: The steel is the case's own, and only its yield strength enters this method

assumptions:
  torques_are_the_highest:
    when: powered and has_peak and not given(M_peak) and not (given(M_start) and given(M_short))
    keys: [drive.motor_torque.starting, drive.motor_torque.short_circuit]
    message: The highest torque of the drive is taken to follow from the torques that are given
