# A wheel, gear or disc pressed on the axle (7.10 and annex Е).
format: 1
uses: [common/sources, ./guards/7.10.2-press-fit]
part: press_fit

blocks:
  press_fit:
    title: Press fit on the axle
    help: >-
      Describe the fit of one wheel, gear or brake disc (7.10). For a wheel whose outline is in the case, give only the
      pressing forces and the friction.

inputs:
  F_slip:
    title: Axial force at which the fit slips
    help: >-
      Take this force from your own elastic-plastic finite-element analysis at the least interference (7.10.2). Leave it
      out if the case has the outline of this wheel, so that railcalc calculates it. Without either, it is only
      estimated, and the result cannot be a pass.
    from: press_fit.slip_force
    unit: kN
    above: 0
    usual: 50..8000
    default: {formula: pi * d_fit * L_fit * p_fit * f_fit}
    # The contact pressure has its own source, which is the finite-element model or thick-cylinder theory.
    source: {at: the contact pressure and the friction, basis: derived}
  M_slip:
    title: Torque at which the fit slips
    help: >-
      For a gear, take this torque from your own finite-element analysis at the least interference (7.10.2). If you
      leave it out, it is the axial slip force times the radius of the fit.
    from: press_fit.slip_torque
    unit: kN*m
    above: 0
    usual: 2..1500
    default: {formula: F_slip * d_fit / 2}
    source: {at: the slip force and the radius of the fit, basis: derived}
  P_low:
    title: Lowest final pressing force
    help: >-
      This is the lower end of the permitted range of the force at the end of pressing. Take it from the wheelset
      drawing. Clause 7.10.1 refers to GOST 11018, GOST 31847 and GOST 4835 for the range.
    symbol: P_min
    from: press_fit.min_pressing_force
    unit: kN
    typical: 1000
    above: 0
    usual: 30..3000
  P_high:
    title: Highest final pressing force
    help: >-
      This is the upper end of the permitted range of the force at the end of pressing. Take it from the wheelset
      drawing. Clause 7.10.1 refers to GOST 11018, GOST 31847 and GOST 4835 for the range.
    symbol: P_max
    from: press_fit.max_pressing_force
    unit: kN
    typical: 1000
    above: 0
    usual: 30..3000
    usual_ratio: {to: P_low, range: 1..2}
  M_gear:
    title: Highest torque on the pressed gear
    help: >-
      Enter this only for the fit of a gear, as the highest torque that this one gear passes to the axle. Clause 7.3.6
      takes three to five times the starting torque.
    from: press_fit.gear_torque
    unit: kN*m
    above: 0
    usual: 0.5..400
  d_fit:
    title: Diameter of the fit
    help: >-
      This is the nominal diameter of the seat on the axle, from the drawing. Leave it out for the fit of a wheel whose
      outline is in the case.
    from: press_fit.diameter
    unit: mm
    above: 0
    usual: 40..400
    default: {when: from_outline and not given(M_gear), formula: 2 * r_hub_bore}
  L_fit:
    title: Length of the fit
    help: >-
      This is the axial length over which the hub touches the seat, from the drawing. Leave it out for the fit of a
      wheel whose outline is in the case.
    from: press_fit.length
    unit: mm
    above: 0
    usual: 30..450
    default: {when: fit_by_model, formula: L_hub_seat}
  D_fit:
    title: Outer diameter of the hub
    help: >-
      Take the outer diameter of the hub from the drawing. It is used to estimate the contact pressure, with the hub as
      a thick cylinder. It is not needed for the fit of a wheel whose outline is in the case.
    symbol: D_hub
    from: press_fit.hub_diameter
    unit: mm
    above: 0
    usual: 60..800
    usual_ratio: {to: d_fit, range: 1.1..2.2}
  d_fit_bore:
    title: Axle bore under the fit
    help: >-
      This is the diameter of the axle's bore under the hub, and 0 mm for a solid axle. If you leave it out, the bore
      given for the wheel or the axle is used, or else a solid axle.
    symbol: d_0,fit
    from: press_fit.bore
    unit: mm
    at_least: 0
    usual: [0, 10..200]
    default: {formula: d_shaft_bore if fit_by_model else d_bore}
  Delta_fit:
    title: Least interference of the fit
    help: >-
      This is the least interference on the diameter that the tolerances on the drawing allow. Leave it out for the fit
      of a wheel whose outline is in the case.
    from: press_fit.interference
    unit: mm
    above: 0
    usual: 0.02..0.8
    usual_ratio: {to: d_fit, range: 0.0004..0.0022}
    default: {when: fit_by_model, formula: Delta_hub}
  f_fit:
    title: Friction in the fit
    help: This is the static friction coefficient between the hub and the axle. The example in annex Е uses 0.2.
    from: press_fit.friction
    above: 0
    at_most: 1
    usual: 0.05..0.3
  E_fit:
    title: Elastic modulus of hub and axle
    help: >-
      One value of Young's modulus is used for both the hub and the axle. Take it from the material data. Leave it out
      for the fit of a wheel whose outline is in the case.
    from: press_fit.elastic_modulus
    unit: GPa
    above: 0
    usual: 100..220
    default: {when: fit_by_model, formula: E_wheel}

values:
  fit_by_model:
    title: The fit is that of the wheel in the finite-element model
    symbol: fit in the model
    formula: >-
      from_outline and given("press_fit") and not given(M_gear)
      and (not given(d_fit) or abs(d_fit - 2 * r_hub_bore) <= unit("0.5 mm"))
    source: {at: the geometry, basis: derived}
  p_fit:
    title: Contact pressure of the fit
    unit: MPa
    cases:
      - {when: fit_by_model, formula: p_hub_seat, source: {at: the finite-element model of the wheel, basis: derived}}
      - otherwise: >-
          E_fit * (Delta_fit / d_fit)
          / ((D_fit**2 + d_fit**2) / (D_fit**2 - d_fit**2) + (d_fit**2 + d_fit_bore**2) / (d_fit**2 - d_fit_bore**2))
        source: {at: thick-cylinder theory, basis: derived}
  n_fit:
    title: Safety factor of the fit against slipping
    formula: F_slip / P_low
    source: &margin {ref: gost-33783, at: eq. 71, basis: printed}

validity:
  fit_from_finite_elements:
    require: given(F_slip) or fit_by_model
    message: >-
      The slip force is only a thick-cylinder estimate, but the standard asks for an elastic-plastic finite-element
      analysis. Give the slip force from such an analysis (press_fit.slip_force), or for a wheel its outline
      (wheel.outline)
    source: &clause {ref: gost-33783, at: §7.10.2, basis: printed}
  fit_length:
    require: L_fit >= 0.72 * d_fit and L_fit <= 1.1 * d_fit
    message: >-
      The length of the fit is outside the 0.72 to 1.1 diameters for which the required safety factors apply. Check the
      length and the diameter of the fit
    source: *clause

checks:
  press_fit_margin: {title: Slip of the fit at the lowest pressing force, require: n_fit >= 1.25, source: *margin}
  press_fit_force:
    title: Slip of the fit at the highest pressing force
    require: F_slip >= P_high
    source: {ref: gost-33783, at: eq. 70 and annex Е, basis: printed}
  press_fit_torque:
    title: Slip of the gear's fit under torque
    when: given(M_gear)
    require: M_slip / M_gear >= 1.8
    source: *clause

not_assessed:
  hub_yield:
    when: not fit_by_model
    message: Yield in the fit at the highest pressing force (7.10.2)
    help: >-
      This needs a finite-element analysis. For the fit of a wheel, railcalc makes one if you give the outline
      (wheel.outline).

results:
  - {value: F_slip, when: fit_by_model}

result_tables:
  slip_table:
    title: Holding force of the press fit
    columns: [F_slip]

bookkeeping: [fit_by_model]
