# A wheel, gear or disc pressed on the axle (7.10 and annex Е).
format: 1
uses: [common/sources]
part: press_fit

inputs:
  F_slip:
    title: Axial force at which the fit slips, from a finite-element run
    from: press_fit.slip_force
    unit: kN
    above: 0
    default: {formula: pi * d_fit * L_fit * p_fit * f_fit}
    source: &cylinder {at: thick-cylinder theory, basis: derived}
  M_slip:
    title: Torque at which the fit slips, from a finite-element run
    from: press_fit.slip_torque
    unit: kN*m
    above: 0
    default: {formula: F_slip * d_fit / 2}
    source: *cylinder
  P_low: {title: Lowest final pressing force, from: press_fit.min_pressing_force, unit: kN, typical: 1000, above: 0}
  P_high: {title: Highest final pressing force, from: press_fit.max_pressing_force, unit: kN, typical: 1000, above: 0}
  M_gear: {title: Highest torque on a pressed gear, from: press_fit.gear_torque, unit: kN*m, above: 0}
  d_fit: {title: Diameter of the fit, from: press_fit.diameter, unit: mm, above: 0}
  L_fit: {title: Length of the fit, from: press_fit.length, unit: mm, above: 0}
  D_fit: {title: Outer diameter of the hub, from: press_fit.hub_diameter, unit: mm, above: 0}
  d_fit_bore:
    title: Bore of the axle under the fit
    from: press_fit.bore
    unit: mm
    at_least: 0
    default: {formula: d_bore}
  Delta_fit: {title: Least interference, from: press_fit.interference, unit: mm, above: 0}
  f_fit: {title: Friction in the fit, from: press_fit.friction, above: 0, at_most: 1}
  E_fit: {title: Modulus of hub and axle, from: press_fit.elastic_modulus, unit: GPa, above: 0}

values:
  p_fit:
    title: Contact pressure of the fit
    formula: >-
      E_fit * (Delta_fit / d_fit)
      / ((D_fit**2 + d_fit**2) / (D_fit**2 - d_fit**2) + (d_fit**2 + d_fit_bore**2) / (d_fit**2 - d_fit_bore**2))
    unit: MPa
    source: *cylinder
  n_fit:
    title: Safety factor against slipping
    formula: F_slip / P_low
    source: &margin {ref: gost-33783, at: eq. 71, basis: printed}

rules:
  hub_around_fit:
    require: D_fit > d_fit
    message: The hub is no larger than its seat. Give the hub's outer diameter.
  bore_within_fit:
    require: d_fit_bore < d_fit
    message: The bore is as wide as the seat. Correct one of the two.
  pressing_forces_in_order:
    require: P_low <= P_high
    message: The lowest pressing force is above the highest. Swap them.
  slip_torque_is_used:
    when: given(M_slip)
    require: given(M_gear)
    blame: M_slip
    message: A slip torque is given, but no torque to hold. Add press_fit.gear_torque.

validity:
  fit_from_finite_elements:
    require: given(F_slip)
    message: The slip force is a thick-cylinder estimate; the standard asks for an elastic-plastic finite-element run
    source: &clause {ref: gost-33783, at: §7.10.2, basis: printed}
  fit_length:
    require: L_fit >= 0.72 * d_fit and L_fit <= 1.1 * d_fit
    message: The required factors hold for a fit 0.72 to 1.1 diameters long
    source: *clause

checks:
  press_fit_margin: {title: Press fit against the lowest pressing force, require: n_fit >= 1.25, source: *margin}
  press_fit_force:
    title: Press fit against the highest pressing force
    require: F_slip >= P_high
    source: {ref: gost-33783, at: eq. 70 and annex Е, basis: printed}
  press_fit_torque:
    title: Press fit of a gear against turning
    when: given(M_gear)
    require: M_slip / M_gear >= 1.8
    source: *clause

not_assessed:
  hub_yield: {when: "true", message: "Yield in the fit at the highest pressing force, which needs a finite-element run"}
