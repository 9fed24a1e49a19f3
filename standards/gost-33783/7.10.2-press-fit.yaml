# A wheel, gear or disc pressed on the axle (7.10 and annex Е).
format: 1
uses: [common/sources, ./guards/7.10.2-press-fit]
part: press_fit

inputs:
  F_slip:
    title: Axial force at which the fit slips, from a finite-element run
    from: press_fit.slip_force
    unit: kN
    above: 0
    usual: 50..8000
    default: {formula: pi * d_fit * L_fit * p_fit * f_fit}
    source: &cylinder {at: thick-cylinder theory, basis: derived}
  M_slip:
    title: Torque at which the fit slips, from a finite-element run
    from: press_fit.slip_torque
    unit: kN*m
    above: 0
    usual: 2..1500
    default: {formula: F_slip * d_fit / 2}
    source: *cylinder
  P_low:
    title: Lowest final pressing force
    from: press_fit.min_pressing_force
    unit: kN
    typical: 1000
    above: 0
    usual: 30..3000
  P_high:
    title: Highest final pressing force
    from: press_fit.max_pressing_force
    unit: kN
    typical: 1000
    above: 0
    usual: 30..3000
    usual_ratio: {to: P_low, range: 1..2}
  M_gear: {title: Highest torque on a pressed gear, from: press_fit.gear_torque, unit: kN*m, above: 0, usual: 0.5..400}
  d_fit:
    title: Diameter of the fit
    from: press_fit.diameter
    unit: mm
    above: 0
    usual: 40..400
    default: {when: from_outline and not given(M_gear), formula: 2 * r_hub_bore}
  L_fit:
    title: Length of the fit
    from: press_fit.length
    unit: mm
    above: 0
    usual: 30..450
    default: {when: fit_by_model, formula: L_hub_seat}
  D_fit:
    title: Outer diameter of the hub
    from: press_fit.hub_diameter
    unit: mm
    above: 0
    usual: 60..800
    usual_ratio: {to: d_fit, range: 1.1..2.2}
  d_fit_bore:
    title: Bore of the axle under the fit
    from: press_fit.bore
    unit: mm
    at_least: 0
    usual: [0, 10..200]
    default: {formula: d_shaft_bore if fit_by_model else d_bore}
  Delta_fit:
    title: Least interference
    from: press_fit.interference
    unit: mm
    above: 0
    usual: 0.02..0.8
    usual_ratio: {to: d_fit, range: 0.0004..0.0022}
    default: {when: fit_by_model, formula: Delta_hub}
  f_fit: {title: Friction in the fit, from: press_fit.friction, above: 0, at_most: 1, usual: 0.05..0.3}
  E_fit:
    title: Modulus of hub and axle
    from: press_fit.elastic_modulus
    unit: GPa
    above: 0
    usual: 100..220
    default: {when: fit_by_model, formula: E_wheel}

values:
  fit_by_model:
    title: Whether the fit is that of the wheel's outline
    formula: >-
      from_outline and given("press_fit") and not given(M_gear)
      and (not given(d_fit) or abs(d_fit - 2 * r_hub_bore) <= unit("0.5 mm"))
    source: {at: geometry, basis: derived}
  p_fit:
    title: Contact pressure of the fit
    unit: MPa
    source: *cylinder
    cases:
      - {when: fit_by_model, formula: p_hub_seat, source: {ref: gost-33783, at: §7.10.2, basis: derived}}
      - otherwise: >-
          E_fit * (Delta_fit / d_fit)
          / ((D_fit**2 + d_fit**2) / (D_fit**2 - d_fit**2) + (d_fit**2 + d_fit_bore**2) / (d_fit**2 - d_fit_bore**2))
  n_fit:
    title: Safety factor against slipping
    formula: F_slip / P_low
    source: &margin {ref: gost-33783, at: eq. 71, basis: printed}

validity:
  fit_from_finite_elements:
    require: given(F_slip) or fit_by_model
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
  hub_yield: {when: not fit_by_model, message: "Yield in the fit at the highest pressing force, which needs a finite-element run"}

results:
  - {value: F_slip, when: fit_by_model}

bookkeeping: [fit_by_model]
