format: 1
within: ../7.10.2-press-fit
part: press_fit

rules:
  hub_around_fit:
    require: D_fit > d_fit
    message: The hub is no larger than its seat. Give the outer diameter of the hub (press_fit.hub_diameter)
  bore_within_fit:
    when: given(d_fit_bore) or not fit_by_model
    require: d_fit_bore < d_fit
    message: >-
      The axle's bore is at least as large as the seat. Correct the bore (press_fit.bore) or the diameter of the fit
      (press_fit.diameter)
  pressing_forces_in_order:
    require: P_low <= P_high
    message: The lowest pressing force is above the highest. Swap the two values
  slip_torque_is_used:
    when: given(M_slip)
    require: given(M_gear)
    blame: M_slip
    message: >-
      A slip torque is given, but no torque that the fit must transmit. Add the highest torque on the gear
      (press_fit.gear_torque)

doubts:
  slip_force_near_estimate:
    when: given(F_slip)
    require: F_slip <= 1.8 * pi * d_fit * L_fit * p_fit * f_fit
    keys: [press_fit.slip_force]
    message: >-
      The slip force is more than 1.8 times the force that railcalc calculates from the fit's sizes and friction. Check
      your analysis, and the sizes of the fit
  slip_torque_near_force:
    when: given(M_slip)
    require: M_slip <= 1.5 * F_slip * d_fit / 2
    keys: [press_fit.slip_torque]
    message: The slip torque is more than 1.5 times the slip force times the radius of the fit. Check both values
  pressing_force_suits_diameter:
    require: P_low >= unit("1.5 kN/mm") * d_fit and P_high <= unit("9 kN/mm") * d_fit
    keys: [press_fit.min_pressing_force, press_fit.max_pressing_force]
    message: >-
      The pressing forces are outside the usual 1.5 to 9 kN for each millimetre of the diameter. Check them against the
      drawing

intended:
  omissions:
    M_gear: Only the fit of a gear carries a torque, and the gear's torque is what says that it is one.
