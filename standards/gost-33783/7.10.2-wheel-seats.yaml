# The fits of a wheel from its outline. The pressure has no bound at a seat's edge, so yield is judged over a tenth of it.
format: 1
uses: [./annex-B.1-wheel-model]
part: wheel

axes:
  seat_step: {title: Stretch of the seat, numbers: 0..36}

inputs:
  sigma_T_shaft:
    title: Yield strength of the axle under the wheel
    from: wheel.axle_yield_strength
    unit: MPa
    above: 0
    usual: 200..1000
    default: {when: given("axle"), formula: R_e}
  sigma_T_tyre:
    title: Yield strength of the tyre
    from: tyre.yield_strength
    unit: MPa
    above: 0
    usual: 200..1200
    default: {formula: sigma_T}

functions:
  seat_von_mises:
    title: Von Mises stress at a seat
    arguments: [pressure, along, around, shear]
    formula: sqrt(((along - around)**2 + (along + pressure)**2 + (around + pressure)**2) / 2 + 3 * shear**2)
    source: {ref: gost-33783, at: eq. 16 and 46, basis: printed}

values:
  judged_share:
    title: Share of a seat over which its stress is averaged
    value: 0.1
    source: &ours {at: a choice of this implementation, basis: derived}
  step_from: {title: Start of the stretch, formula: seat_step / 36 * (1 - judged_share), source: *ours}
  step_to: {title: End of the stretch, formula: step_from + judged_share, source: *ours}
  L_hub_seat:
    title: Length of the hub's seat
    formula: min(seat_length(of=wheel_run, body=1), over=(wear_state, tightness))
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  p_hub_seat:
    title: Mean pressure of the hub's own fit
    formula: min(seat_pressure(of=wheel_run, body=1, alone=1), over=(wear_state, tightness))
    unit: MPa
    source: &fit {ref: gost-33783, at: §7.10.2, basis: derived}
  tau_pressing:
    title: Shear on the seat from the highest pressing force
    formula: P_high / (2 * pi * r_hub_bore * L_hub_seat) if fit_by_model else 0
    unit: MPa
    source: *fit
  p_stretch:
    title: Pressure on the stretch of the hub's seat
    formula: seat_pressure(of=wheel_run, body=1, start=step_from, end=step_to)
    unit: MPa
    source: *fit
  sigma_hub_along:
    title: Axial stress on the stretch
    formula: seat_stress_along(of=wheel_run, body=1, outer=1, start=step_from, end=step_to)
    unit: MPa
    source: *fit
  sigma_hub_round:
    title: Hoop stress on the stretch
    formula: seat_stress_round(of=wheel_run, body=1, outer=1, start=step_from, end=step_to)
    unit: MPa
    source: *fit
  sigma_hub_stretch:
    title: Equivalent stress in the hub's bore
    formula: seat_von_mises(p_stretch, sigma_hub_along, sigma_hub_round, tau_pressing)
    unit: MPa
    source: *fit
  sigma_shaft_along:
    title: Axial stress on the stretch
    formula: seat_stress_along(of=wheel_run, body=1, outer=0, start=step_from, end=step_to)
    unit: MPa
    source: *fit
  sigma_shaft_round:
    title: Hoop stress on the stretch
    formula: seat_stress_round(of=wheel_run, body=1, outer=0, start=step_from, end=step_to)
    unit: MPa
    source: *fit
  sigma_shaft_stretch:
    title: Equivalent stress in the axle's seat
    formula: seat_von_mises(p_stretch, sigma_shaft_along, sigma_shaft_round, tau_pressing)
    unit: MPa
    source: *fit
  sigma_hub_seat:
    title: Highest equivalent stress in the hub's bore, over a tenth of its length
    formula: max(sigma_hub_stretch, over=(wear_state, tightness, seat_step))
    unit: MPa
    source: *fit
  sigma_shaft_bore:
    title: Stress in the axle's bore under the highest pressure
    formula: >-
      2 * max(p_stretch, over=(wear_state, tightness, seat_step)) / (1 - (d_shaft_bore / (2 * r_hub_bore))**2)
      if d_shaft_bore > 0 else 0
    unit: MPa
    source: {at: thick-cylinder theory, basis: derived}
  sigma_shaft_seat:
    title: Highest equivalent stress in the axle under the hub
    formula: max(max(sigma_shaft_stretch, over=(wear_state, tightness, seat_step)), sigma_shaft_bore)
    unit: MPa
    source: *fit
  shaft_yield_is_known:
    title: Whether the axle's yield strength is known
    formula: given(sigma_T_shaft) or given("axle")
    source: *fit
  p_tyre_seat:
    title: Mean pressure of the tyre's own fit
    formula: min(seat_pressure(of=wheel_run, body=2, alone=1), over=(wear_state, tightness))
    unit: MPa
    source: &tyre {ref: gost-33783, at: eq. 59, basis: derived}
  L_tyre_seat:
    title: Length of the tyre's seat
    formula: min(seat_length(of=wheel_run, body=2), over=(wear_state, tightness))
    unit: mm
    source: *geometry
  p_tyre_stretch:
    title: Pressure on the stretch of the tyre's seat
    formula: seat_pressure(of=wheel_run, body=2, start=step_from, end=step_to)
    unit: MPa
    source: *tyre
  sigma_tyre_seat:
    title: Highest equivalent stress in the tyre's bore, over a tenth of its length
    formula: >-
      max(seat_von_mises(p_tyre_stretch, seat_stress_along(of=wheel_run, body=2, outer=1, start=step_from, end=step_to),
      seat_stress_round(of=wheel_run, body=2, outer=1, start=step_from, end=step_to), unit("0 MPa")),
      over=(wear_state, tightness, seat_step))
    unit: MPa
    source: *tyre
  sigma_centre_seat:
    title: Highest equivalent stress under the tyre, over a tenth of its seat
    formula: >-
      max(seat_von_mises(p_tyre_stretch, seat_stress_along(of=wheel_run, body=2, outer=0, start=step_from, end=step_to),
      seat_stress_round(of=wheel_run, body=2, outer=0, start=step_from, end=step_to), unit("0 MPa")),
      over=(wear_state, tightness, seat_step))
    unit: MPa
    source: *tyre

checks:
  press_fit_hub_yield:
    title: Yield of the hub in the fit
    when: fit_by_model
    require: sigma_hub_seat <= sigma_T
    source: &clause {ref: gost-33783, at: §7.10.2, basis: printed}
  press_fit_axle_yield:
    title: Yield of the axle in the fit
    when: fit_by_model and shaft_yield_is_known
    require: sigma_shaft_seat <= sigma_T_shaft
    source: *clause

validity:
  hub_stays_elastic:
    when: from_outline
    require: sigma_hub_seat <= sigma_T
    message: The hub yields on its seat, so the elastic run gives no answer
    source: *clause
  shaft_stays_elastic:
    when: from_outline
    require: sigma_shaft_seat <= (sigma_T_shaft if shaft_yield_is_known else sigma_T)
    message: The axle yields under the hub, so the elastic run gives no answer
    source: *clause
  tyre_stays_elastic:
    when: from_outline and has_tyre_outline
    require: sigma_tyre_seat <= sigma_T_tyre
    message: The tyre yields on its seat, so the elastic run gives no answer; tyre.yield_strength may be higher than the centre's
    source: *tyre
  centre_stays_elastic:
    when: from_outline and has_tyre_outline
    require: sigma_centre_seat <= sigma_T
    message: The wheel centre yields under the tyre, so the elastic run gives no answer
    source: *tyre

bookkeeping: [step_from, step_to, shaft_yield_is_known]
