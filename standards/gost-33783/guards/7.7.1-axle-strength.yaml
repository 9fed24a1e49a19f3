format: 1
within: ../7.7.1-axle-strength
part: axle

values:
  M_closed:
    title: Largest bending moment including the axle's own mass
    symbol: M_max,own
    unit: kN*m
    source: &closed {at: statics, basis: derived}
    cases:
      - when: between and geared and drive_type == "axle_gearbox"
        formula: max(max(abs(M_b + M_own), abs(M_b + M_own - S_tooth * (u - l))), over=(side, jolt))
      - otherwise: max(abs(M_b + M_own), over=(side, jolt))
  n_closed:
    title: Safety factor against fatigue including the axle's own mass
    symbol: n_own
    formula: 1 / sqrt((M_closed / W / sigma_D)**2 + (tau_a / tau_D if has_torque and between else 0)**2)
    source: *closed

validity:
  # The printed moments are too low between the wheels, so a pass must not rest on what they leave out.
  own_mass_does_not_decide:
    when: between and (n_combined if has_torque else n) >= n_req
    require: n_closed >= n_req
    message: >-
      The section passes by the standard's formulas, which leave out the axle's own mass, but with that mass its safety
      factor is below the required one. Increase the diameter of the section
    source: *closed

doubts:
  own_torque_not_lower:
    when: powered and given(M_t)
    require: M_t >= 0.9 * M_t_drive
    keys: [gost.torque]
    message: >-
      The service torque in the axle is less than 90 % of half the drive's torque at the axle. Check it, or leave it out
      to use the drive's
  own_peak_not_lower:
    when: powered and given(M_peak)
    # The standard allows three to five times the starting torque.
    require: M_peak >= 0.75 * M_peak_drive
    keys: [gost.peak_torque]
    message: >-
      The peak torque in the axle is less than 75 % of half the drive's peak torque at the axle. Check it, or leave it
      out to use the drive's

departures:
  torques_of_the_case:
    when: powered and (given(M_t) or given(M_peak))
    keys: [gost.torque, gost.peak_torque]
    message: The case gives its own torques in the axle, in place of those calculated from the drive
  steel_of_the_case:
    when: steel == "other"
    keys: [axle.steel.yield_strength]
    message: The case gives its own axle steel, of which this standard uses only the yield strength

assumptions:
  torques_are_the_highest:
    when: powered and has_peak and not given(M_peak)
    keys: [gost.peak_torque, drive.motor_torque.starting, drive.motor_torque.short_circuit]
    message: >-
      By railcalc's own rule, the peak torque in the axle is assumed to be half of the drive's peak torque. The drive's
      peak is four times the starting torque, or the short-circuit torque if that is given and higher
  service_torque_is_halved:
    when: powered and not given(M_t)
    keys: [gost.torque]
    message: >-
      By railcalc's own rule, the service torque in the axle is assumed to be half of the drive's largest service torque

revisions:
  - since: 0.5.0
    of: [torques_are_the_highest, service_torque_is_halved]
    why: The verdict states railcalc's rule whenever it takes a torque in the axle from the drive.
