# The fits of a wheel from its outline. The pressure is unbounded at the edge of a seat, so yield is judged on the mean
# stress over a tenth of the seat's length.
format: 1
uses: [./annex-B.1-wheel-model]
part: wheel

axes:
  seat_step: {title: Seat zone, numbers: 0..36}

inputs:
  sigma_T_shaft:
    title: Yield strength of the axle at the seat
    help: >-
      Take the yield strength of the axle steel from the material specification. It is used to check the axle under the
      hub. Leave it out if the case describes the axle.
    symbol: sigma_T,axle
    from: wheel.axle_yield_strength
    unit: MPa
    above: 0
    usual: 200..1000
    default: {when: given("axle"), formula: R_e}
  sigma_T_tyre:
    title: Yield strength of the tyre
    help: >-
      Take the yield strength of the tyre steel from the material specification. If you leave it out, that of the wheel
      centre is used.
    from: tyre.yield_strength
    unit: MPa
    above: 0
    usual: 200..1200
    default: {formula: sigma_T}

functions:
  seat_von_mises:
    title: Von Mises stress at a seat
    symbol: sigma_Mises
    arguments: [p_c, sigma_x, sigma_t, tau_c]  # the contact pressure, and the axial, hoop and shear stress
    formula: sqrt(((sigma_x - sigma_t)**2 + (sigma_x + p_c)**2 + (sigma_t + p_c)**2) / 2 + 3 * tau_c**2)
    source: {ref: gost-33783, at: eq. 16 and 46, basis: printed}

values:
  judged_share:
    title: Share of a seat's length over which its stress is averaged
    symbol: lambda
    value: 0.1
    source: &ours {rule_of: railcalc, basis: derived}
  step_from:
    title: Start of the seat zone, as a share of the seat's length
    symbol: lambda_1
    formula: seat_step / 36 * (1 - judged_share)
    source: *ours
  step_to:
    title: End of the seat zone, as a share of the seat's length
    symbol: lambda_2
    formula: step_from + judged_share
    source: *ours
  L_hub_seat:
    title: Length of the hub's seat
    symbol: L_hub
    formula: min(seat_length(of=wheel_run, body=1), over=(wear_state, tightness))
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  p_hub_seat:
    title: Mean contact pressure from the hub's interference alone
    symbol: p_hub
    formula: min(seat_pressure(of=wheel_run, body=1, alone=1), over=(wear_state, tightness))
    unit: MPa
    source: &model {at: the finite-element model of the wheel, basis: derived}
  tau_pressing:
    title: Shear stress on the seat from the highest pressing force
    symbol: tau_P
    formula: P_high / (2 * pi * r_hub_bore * L_hub_seat) if fit_by_model else 0
    unit: MPa
    source: &fit {ref: gost-33783, at: §7.10.2, basis: derived}
  p_stretch:
    title: Contact pressure in the zone of the hub's seat
    symbol: p_z
    formula: seat_pressure(of=wheel_run, body=1, start=step_from, end=step_to)
    unit: MPa
    source: *model
  sigma_hub_along:
    title: Axial stress in the zone of the hub's bore
    symbol: sigma_x,hub
    formula: seat_stress_along(of=wheel_run, body=1, outer=1, start=step_from, end=step_to)
    unit: MPa
    source: *model
  sigma_hub_round:
    title: Hoop stress in the zone of the hub's bore
    symbol: sigma_t,hub
    formula: seat_stress_round(of=wheel_run, body=1, outer=1, start=step_from, end=step_to)
    unit: MPa
    source: *model
  sigma_hub_stretch:
    title: Equivalent stress in the zone of the hub's bore
    symbol: sigma_z,hub
    formula: seat_von_mises(p_stretch, sigma_hub_along, sigma_hub_round, tau_pressing)
    unit: MPa
    source: *fit
  sigma_shaft_along:
    title: Axial stress in the zone of the axle's seat
    symbol: sigma_x,axle
    formula: seat_stress_along(of=wheel_run, body=1, outer=0, start=step_from, end=step_to)
    unit: MPa
    source: *model
  sigma_shaft_round:
    title: Hoop stress in the zone of the axle's seat
    symbol: sigma_t,axle
    formula: seat_stress_round(of=wheel_run, body=1, outer=0, start=step_from, end=step_to)
    unit: MPa
    source: *model
  sigma_shaft_stretch:
    title: Equivalent stress in the zone of the axle's seat
    symbol: sigma_z,axle
    formula: seat_von_mises(p_stretch, sigma_shaft_along, sigma_shaft_round, tau_pressing)
    unit: MPa
    source: *fit
  sigma_hub_seat:
    title: Highest equivalent stress in the hub's bore, averaged over a tenth of its length
    symbol: sigma_eq,hub
    formula: max(sigma_hub_stretch, over=(wear_state, tightness, seat_step))
    unit: MPa
    source: *fit
  sigma_shaft_bore:
    title: Stress in the axle's bore under the highest contact pressure
    symbol: sigma_bore
    formula: >-
      2 * max(p_stretch, over=(wear_state, tightness, seat_step)) / (1 - (d_shaft_bore / (2 * r_hub_bore))**2)
      if d_shaft_bore > 0 else 0
    unit: MPa
    source: {at: thick-cylinder theory, basis: derived}
  sigma_shaft_seat:
    title: Highest equivalent stress in the axle under the hub
    symbol: sigma_eq,axle
    formula: max(max(sigma_shaft_stretch, over=(wear_state, tightness, seat_step)), sigma_shaft_bore)
    unit: MPa
    source: *fit
  shaft_yield_is_known:
    title: The axle's yield strength is known
    symbol: axle yield strength known
    formula: given(sigma_T_shaft) or given("axle")
    source: *fit
  p_tyre_seat:
    title: Mean contact pressure from the tyre's interference alone
    symbol: p_tyre
    formula: min(seat_pressure(of=wheel_run, body=2, alone=1), over=(wear_state, tightness))
    unit: MPa
    source: *model
  L_tyre_seat:
    title: Length of the tyre's seat
    symbol: L_tyre
    formula: min(seat_length(of=wheel_run, body=2), over=(wear_state, tightness))
    unit: mm
    source: *geometry
  p_tyre_stretch:
    title: Contact pressure in the zone of the tyre's seat
    symbol: p_z,tyre
    formula: seat_pressure(of=wheel_run, body=2, start=step_from, end=step_to)
    unit: MPa
    source: *model
  sigma_tyre_seat:
    title: Highest equivalent stress in the tyre's bore, averaged over a tenth of its length
    symbol: sigma_eq,tyre
    formula: >-
      max(seat_von_mises(p_tyre_stretch, seat_stress_along(of=wheel_run, body=2, outer=1, start=step_from, end=step_to),
      seat_stress_round(of=wheel_run, body=2, outer=1, start=step_from, end=step_to), unit("0 MPa")),
      over=(wear_state, tightness, seat_step))
    unit: MPa
    source: &tyre {ref: gost-33783, at: eq. 59, basis: derived}
  sigma_centre_seat:
    title: Highest equivalent stress in the wheel centre under the tyre, averaged over a tenth of the seat
    symbol: sigma_eq,centre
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
    message: >-
      The stress in the hub at its seat is above the yield strength, and railcalc's finite-element model is only
      elastic. Reduce the interference, or use stresses from your own elastic-plastic analysis (wheel.points)
    source: &elastic {rule_of: railcalc, ref: gost-33783, at: §7.10.2, basis: printed}
  shaft_stays_elastic:
    when: from_outline
    require: sigma_shaft_seat <= (sigma_T_shaft if shaft_yield_is_known else sigma_T)
    message: >-
      The stress in the axle under the hub is above the yield strength, and railcalc's finite-element model is only
      elastic. Check the axle's yield strength (wheel.axle_yield_strength), or use stresses from your own
      elastic-plastic analysis (wheel.points)
    source: *elastic
  tyre_stays_elastic:
    when: from_outline and has_tyre_outline
    require: sigma_tyre_seat <= sigma_T_tyre
    message: >-
      The stress in the tyre at its seat is above the yield strength, and railcalc's finite-element model is only
      elastic. Check the tyre's interference, and give its yield strength if that is higher than the wheel centre's
      (tyre.yield_strength)
    source: *tyre
  centre_stays_elastic:
    when: from_outline and has_tyre_outline
    require: sigma_centre_seat <= sigma_T
    message: >-
      The stress in the wheel centre under the tyre is above the yield strength, and railcalc's finite-element model is
      only elastic. Reduce the tyre's interference, or use stresses from your own elastic-plastic analysis
      (wheel.points)
    source: *tyre

bookkeeping: [step_from, step_to, shaft_yield_is_known]
