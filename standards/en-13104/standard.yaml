# See docs/methods/en-13104.md.
format: 1
id: en-13104
title: "EN 13104: powered axles"
standing:
  edition: EN 13104 as a separate standard
  basis: secondary
  note: >-
    The standard's text was not seen: its formulas come through two Czech theses (one made with Bonatrans Group,
    and Čota 2008). The edition now cited is EN 13103-1:2017+A1:2022, whose changes are not known here.
uses:
  - common/en-axle/stress
  - common/en-axle/advice
  - common/en-axle/hub-overhang
  - common/axle/deflection
  - ./regimes
  - ./drive-moments
  - ./drive-masses
  - ./examples
  - ./examples-moments

scope:
  has_drive:
    require: given("drive") or (given(in_motor_bogie) and in_motor_bogie)
    message: The case has no drive block and no wheelset.in_motor_bogie, so EN 13103 applies instead
    source: {ref: bonatrans-thesis, at: §2.4, basis: printed}

values:
  axle_class:
    title: Class of axle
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
    title: Resultant moment in the worse direction
    formula: max(M_R, over=(direction, step), where=regime == "emergency_braking" or travel == "both" or travel == direction)
    unit: kN*m
    source: *total
  M_max: {title: Largest resultant moment, formula: "max(M_side, over=side)", unit: kN*m, source: *total}
  M_bend:
    title: Moment that bends the axle, without the couple of a helical gear
    unit: kN*m
    source: {at: statics, basis: derived}
    cases:
      - when: plane == "vertical"
        formula: pick(M_x + (Mb_x if regime == "emergency_braking" else Md_x), step="inner")
      - otherwise: Mb_z if regime == "emergency_braking" else Md_z
  bends:
    title: Whether the regime is one of service, in a direction that is assessed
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
    title: Yield in a short circuit
    when: assessed and regime == "short_circuit"
    require: sigma <= R_e
    source: *condition

compare:
  by: section
  roles: {journal_force: P1, lateral_force: Y1, moment: M_R, limit: [sigma_max, sigma_bore_max, R_e]}

result_tables:
  forces: {title: Forces, when: assessed, columns: [P1, P2, Y1, Y2, Q1, Q2]}
  drive_forces:
    title: Forces of the drive
    when: assessed and regime != "emergency_braking"
    columns: [M, M_h, F_h, F_t, F_r, F_z, F_t1, F_r1, F_z1, F_left]
  section_limits:
    title: Sections
    worst_of: section
    columns: [y, d, K, M_max, sigma, sigma_max, R_e, sigma_bore, sigma_bore_max]
  stresses_by_regime: {title: Stresses, when: assessed, columns: [y, M_max, sigma, sigma_bore]}

figures:
  free_body:
    title: Forces from the masses in motion
    to_scale: true
    onto: wheelset
    governing: [regime, side]
    layers:
      - {kind: forces, x: y_load, y: above_axle, show: P1, pointing: down}
      - {kind: forces, x: y_far_load, y: above_axle, show: P2, pointing: down}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Q1, pointing: up}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: Q2, pointing: up}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y1, pointing: right, when: side == "left"}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y1, pointing: left, when: side == "right"}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: Y2, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: Y2, pointing: right, when: side == "right"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: right, when: side == "right"}
      - {kind: forces, x: y_i, y: below_axle, show: F_i, pointing: up}
  moment_diagram:
    title: Moments along the axle
    panels: regime
    governing: [side, direction, step]
    layers:
      - {kind: curve, x: y, y: M_R, from: y_first, until: journal_spacing, steps: [y_wheel, y_i], when: assessed}
      - {kind: curve, x: y, y: M_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i], when: assessed}
      - {kind: curve, x: y, y: M_X, from: y_first, until: journal_spacing, steps: [y_wheel, y_i], when: assessed}
      - {kind: curve, x: y, y: M_Z, from: y_first, until: journal_spacing, steps: [y_wheel, y_i], when: assessed}
      - {kind: curve, x: y, y: M_Y, from: y_first, until: journal_spacing, steps: [y_wheel, y_i], when: assessed}
  stress_diagram:
    title: Stress and limit at the surface in service
    when: given("axle")
    beneath: axle_alone
    layers:
      - {kind: line, x: y_plotted, y: sigma_service, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_max, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_service, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_max, when: not given("axle.profile")}

chapters:
  loads: {values: [M_h, F_h, F_t, F_r, F_z, F_a]}
  reactions: {values: [F_left, F_z1, F_z2, beta]}

bookkeeping: [axle_class, M_side, bends, assessed, load_case, own_factors, sense, stresses_by_regime]
