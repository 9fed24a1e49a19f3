# See docs/methods/en-13103.md.
format: 1
id: en-13103
title: "EN 13103: non-powered axles"
standing:
  edition: EN 13103:2001
  basis: secondary
  note: >-
    The standard's text was not seen: its formulas come through two Czech theses (Čota 2008, and one made with
    Bonatrans Group). The edition now cited is EN 13103-1:2017+A1:2022, whose changes are not known here.
uses:
  - common/en-axle/stress
  - common/en-axle/advice
  - common/en-axle/hub-overhang
  - common/axle/inner-side
  - common/axle/deflection
  - common/wheelset/drive
  - ./examples

scope:
  an_axle:
    require: given("wheelset") or given("axle")
    message: The case describes no wheelset
  not_powered:
    require: not powered
    message: The axle is driven, so EN 13104 applies instead
    source: &scope {ref: cota-2008, at: §4, basis: printed}
  not_beside_a_motor:
    require: not (given(in_motor_bogie) and in_motor_bogie)
    message: The axle runs in a motor bogie, so EN 13104 applies instead
    source: *scope

validity:
  not_of_a_locomotive:
    require: not (given(vehicle_kind) and vehicle_kind == "locomotive")
    message: A locomotive's non-powered axles belong under EN 13104, with the drive type none
    source: *scope
  no_gear_listed:
    require: not drive_parts and not any(part == "gear_seat", over=section)
    message: The axle has a gear, a gear seat or drive bearings, but the case describes no drive
    source: *scope
  not_in_a_motor_bogie:
    require: given(in_motor_bogie) or not (given(vehicle_kind) and vehicle_kind == "multiple_unit")
    message: A non-powered axle in a motor bogie belongs under EN 13104; say which this is with wheelset.in_motor_bogie
    source: *scope

assumptions:
  axle_of_a_trailer:
    when: not given(vehicle_kind) or (vehicle_kind == "special" and not given(in_motor_bogie))
    keys: [vehicle.kind, wheelset.in_motor_bogie]
    message: The axle is taken to run neither in a motor bogie nor under a locomotive, where EN 13104 would apply

intended:
  omissions:
    in_motor_bogie: A hauled vehicle has no motor bogie. For any other kind the key is asked for, or named.

revisions:
  - since: 0.3.0
    of: [not_in_a_motor_bogie]
    why: A multiple unit gets no pass until the case says whether the axle runs in a motor bogie.

values:
  load_case:
    title: Row of the load factors
    source: {ref: bonatrans-thesis, at: §2.4, basis: derived}
    cases:
      - {when: gauge == "narrow", formula: '"narrow_gauge"'}
      - {when: guiding, formula: '"guiding"'}
      - otherwise: '"non_guiding"'
  own_factors:
    title: Whether the case supplies the load factors
    formula: given("wheelset.load_factors") or tilting
    source: {at: the case or the table, basis: derived}
  axle_class: {title: Class of axle, formula: '"non_powered"', source: *scope}
  M_X:
    title: Total vertical bending moment
    formula: M_x + Mb_x
    unit: kN*m
    source: {ref: cota-2008, at: eq. 1, basis: printed}
  M_Z:
    title: Total horizontal bending moment
    formula: Mb_z
    unit: kN*m
    source: {ref: cota-2008, at: eq. 2, basis: printed}
  M_Y: {title: Total torque, formula: Mb_y, unit: kN*m, source: {ref: cota-2008, at: eq. 3, basis: printed}}
  M_max:
    title: Largest resultant moment
    formula: max(M_R, over=side)
    unit: kN*m
    source: {ref: cota-2008, at: §4.1, basis: printed}
  M_bend:
    title: Moment that bends the axle
    formula: M_X if plane == "vertical" else M_Z
    unit: kN*m
    source: {at: statics, basis: derived}

checks:
  surface_stress:
    title: Fatigue at the surface
    require: sigma <= sigma_max
    source: &condition {ref: cota-2008, at: eq. 4, basis: printed}
  bore_stress:
    title: Fatigue in the bore
    when: d_inner > 0
    require: sigma_bore <= sigma_bore_max
    source: *condition

compare:
  by: section
  roles: {journal_force: P1, lateral_force: Y1, moment: M_R, limit: [sigma_max, sigma_bore_max]}

result_tables:
  forces: {title: Forces, columns: [P1, P2, Y1, Y2, Q1, Q2]}
  moments: {title: Moments, columns: [y, M_x, Mb_x, Mb_z, Mb_y, M_R]}
  stresses:
    title: Sections
    worst_of: section
    columns: [y, d, K, M_max, sigma, sigma_max, sigma_bore, sigma_bore_max]

figures:
  free_body:
    title: Forces from the masses in motion
    to_scale: true
    onto: wheelset
    governing: [side]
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
  bending_diagram:
    title: Bending moment from the masses in motion
    layers:
      - {kind: curve, x: y, y: M_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  moment_diagram:
    title: Moments along the axle
    governing: [side]
    layers:
      - {kind: curve, x: y, y: M_R, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: M_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: Mb_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: Mb_z, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: Mb_y, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  stress_diagram:
    title: Stress and limit at the surface
    when: given("axle")
    beneath: axle_alone
    layers:
      - {kind: line, x: y_plotted, y: sigma, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_max, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_max, when: not given("axle.profile")}

bookkeeping: [load_case, own_factors, axle_class, M_bend, moments, bending_diagram]
