# The total moments and the checks. The forces, stresses and limits are in common/en-axle.
format: 1
within: ./standard

values:
  axle_class:
    title: Class of axle
    symbol: class
    formula: >-
      "gear_fitted" if n_gears > 0 or any(part == "gear_seat", over=section) else "no_gear"
    source: {ref: bonatrans-thesis, at: tables 2–3, basis: printed}
  M_X:
    title: Total vertical bending moment
    formula: M_x + (Mb_x if regime == "emergency_braking" else Md_x)
    unit: kN*m
    source: &total {ref: bonatrans-thesis, at: §6.2.4, basis: printed}
  M_Z:
    title: Total horizontal bending moment
    formula: Mb_z if regime == "emergency_braking" else Md_z
    unit: kN*m
    source: *total
  M_Y: {title: Total torque, formula: Mb_y if regime == "emergency_braking" else Md_y, unit: kN*m, source: *total}
  M_side:
    title: Resultant moment in the less favourable direction of travel
    formula: >-
      max(M_R, over=(direction, step), where=regime == "emergency_braking" or travel == "both" or travel == direction)
    unit: kN*m
    source: *total
  M_max: {title: Largest resultant moment, formula: "max(M_side, over=side)", unit: kN*m, source: *total}
  M_bend:
    title: Bending moment for the deflection, without the couple of a helical gear
    unit: kN*m
    source: {at: statics, basis: derived}
    cases:
      - when: plane == "vertical"
        formula: pick(M_x + (Mb_x if regime == "emergency_braking" else Md_x), step="inner")
      - otherwise: Mb_z if regime == "emergency_braking" else Md_z
  bends:
    title: The load case occurs in normal service, in a direction that is checked
    formula: assessed and regime != "short_circuit" and (travel == "both" or travel == direction)
    source: {at: statics, basis: derived}
  sigma_service:
    title: Highest stress at the surface in service
    formula: max(sigma, over=regime, where=assessed and regime != "short_circuit")
    unit: MPa
    source: *total

checks:
  surface_stress:
    title: Fatigue at the surface
    when: assessed and regime != "short_circuit"
    require: sigma <= sigma_max
    source: &condition {ref: bonatrans-thesis, at: §6.2.7, basis: printed}
  bore_stress:
    title: Fatigue in the bore
    when: assessed and regime != "short_circuit" and d_inner > 0
    require: sigma_bore <= sigma_bore_max
    source: *condition
  yield_stress:
    title: Peak stress in a short circuit
    when: assessed and regime == "short_circuit"
    require: sigma <= R_e
    source: *condition

bookkeeping: [axle_class, M_side, bends, M_bend]
