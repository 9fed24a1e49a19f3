# The drive's data and layout. Gears and drive bearings are entries of wheelset.unsprung.
format: 1
title: The drive of a wheelset
uses: [./wheelset]

inputs:
  in_motor_bogie:
    title: Whether the axle runs in a motor bogie, though it may not be driven itself
    from: wheelset.in_motor_bogie
    type: boolean
  drive_type: {title: Kind of drive, from: drive.type, choices: [nose_suspended, axle_gearbox, hollow_shaft, none]}
  travel:
    title: Directions of travel to assess
    from: drive.direction
    choices: [both, forward, reverse]
    default: both
  i: {title: Gear ratio, from: drive.gear_ratio, above: 0, usual: 1..15}
  R_gear:
    title: Pitch radius of the gear on the axle
    from: drive.gear_radius
    unit: mm
    above: 0
    usual: 80..800
    usual_ratio: {to: R, range: 0.25..0.98}
  alpha:
    title: Pressure angle of the gear
    from: drive.pressure_angle
    unit: deg
    at_least: 0
    below: 90
    usual: 14..30
  beta_helix:
    title: Helix angle of the gear; two gears are taken to have opposite hands
    symbol: beta_h
    from: drive.helix_angle
    unit: deg
    at_least: 0
    below: 90
    usual: [0, 2..40]
  phi_drive:
    title: Angle by which the line from the axle to the pinion rises above the horizontal
    symbol: phi_d
    from: drive.inclination
    unit: deg
    at_least: -90
    at_most: 90
    usual: [-90..-1, 0, 1..90]
  L:
    title: Arm of the torque link
    from: drive.link_arm
    unit: mm
    above: 0
    usual: 150..2500
    usual_ratio: {to: R_gear, range: 0.7..5}
  y_t:
    title: Position of the torque link
    from: drive.link_position
    unit: mm
    typical: 1000
    at_least: 0
    usual: 100..3000
  M_start:
    title: Motor torque at starting
    from: drive.motor_torque.starting
    unit: N*m
    typical: 5000
    above: 0
    usual: 50..80000
    usual_ratio: {to: torque_for_axle_load, range: 0.035..0.6}
  M_cont:
    title: Continuous motor torque
    from: drive.motor_torque.continuous
    unit: N*m
    typical: 5000
    above: 0
    usual: 30..60000
    usual_ratio: {to: torque_for_axle_load, range: 0.015..0.5}
  M_brake:
    title: Motor torque in electric braking
    from: drive.motor_torque.braking
    unit: N*m
    typical: 5000
    above: 0
    usual: 30..80000
    usual_ratio: {to: torque_for_axle_load, range: 0.012..0.5}
  M_short:
    title: Motor torque in a short circuit
    from: drive.motor_torque.short_circuit
    unit: N*m
    typical: 30000
    above: 0
    usual: 100..500000
    usual_ratio: {to: torque_for_axle_load, range: 0.2..5}
  F:
    title: Tractive force of the wheelset at the highest working speed
    from: drive.tractive_force
    unit: kN
    typical: 30
    at_least: 0
    usual: 1..150
    usual_ratio: {to: (m1 + m2) * g, range: 0.015..0.45}
  G_M:
    title: Mass of the motor with its pinion and gear case
    from: drive.motor_mass
    unit: kg
    typical: 3000
    above: 0
    usual: 50..7000
  G_p:
    title: Mass of the rotor
    from: drive.rotor_mass
    unit: kg
    typical: 1000
    above: 0
    usual: 15..3000
    usual_ratio: {to: G_M, range: 0.15..0.6}
  r_p: {title: Outer radius of the rotor, from: drive.rotor_radius, unit: mm, above: 0, usual: 40..600}
  G_r:
    title: Mass of the axle gearbox without its driven gear
    from: drive.gearbox_mass
    unit: kg
    above: 0
    usual: 20..2000
  y_r:
    title: Position of the gearbox's centre of gravity
    from: drive.gearbox_position
    unit: mm
    above: 0
    usual: 100..3000
  tooth_force:
    title: Direction of the tooth force in an axle gearbox
    from: drive.tooth_force
    choices: [vertical, horizontal]

values:
  powered:
    title: Whether the axle is driven
    formula: given("drive") and drive_type != "none"
    source: &layout {at: layout of the drive, basis: derived}
  geared:
    title: Whether a motor or gearbox rides on the axle
    formula: powered and drive_type != "hollow_shaft"
    source: *layout
  drive_parts:
    title: Whether the axle carries a gear or drive bearings
    formula: any(given(kind_i) and kind_i in ("gear", "drive_bearing"), over=unsprung)
    source: *layout
  n_gears: {title: Gears on the axle, formula: 'count(over=unsprung, where=kind_i == "gear")', source: *layout}
  y_g:
    title: Mean position of the gears
    formula: 'mean(y_i, over=unsprung, where=kind_i == "gear")'
    unit: mm
    source: *layout
  y_1:
    title: Left drive bearing
    formula: 'min(y_i, over=unsprung, where=kind_i == "drive_bearing")'
    unit: mm
    source: *layout
  y_2:
    title: Right drive bearing
    formula: 'max(y_i, over=unsprung, where=kind_i == "drive_bearing")'
    unit: mm
    source: *layout
  m_on_bearings:
    title: Mass that the drive bearings carry
    formula: sum(m_i, over=unsprung, where=kind_i == "drive_bearing")
    unit: kg
    source: *layout
  beta:
    title: Left bearing's share of the tooth force
    formula: (y_2 - y_g) / (y_2 - y_1)
    source: {at: lever rule, basis: derived}
  torque_for_axle_load:
    title: Motor torque that would pull as much as the axle load
    formula: (m1 + m2) * g * R / i
    unit: N*m
    source: {at: statics, basis: derived}

rules:
  gears_of_the_drive:
    when: geared
    require: n_gears == 1 or (n_gears == 2 and drive_type == "nose_suspended")
    blame: drive_type
    message: >-
      This drive needs one gear, or two for a nose-suspended motor. List each under wheelset.unsprung, with kind gear.
  bearings_of_the_drive:
    when: geared
    require: count(over=unsprung, where=kind_i == "drive_bearing") == 2 and y_2 > y_1
    blame: drive_type
    message: >-
      This drive needs two bearings at different positions. List both under wheelset.unsprung, with kind drive_bearing.
  link_beside_axle:
    when: geared
    require: y_t <= journal_spacing
    message: The torque link lies beyond the journals. Measure its position from the left journal's load plane.
  rotor_within_motor:
    require: G_p < G_M
    message: The rotor is as heavy as the whole motor. Correct one of the masses.
  gearbox_between_wheels:
    require: y_r >= l and y_r <= b + s
    blame: y_r
    message: The gearbox is not between the wheels. Measure its position from the left journal's load plane.
  no_drive_means_none:
    when: given("drive") and drive_type == "none"
    require: not (given("drive.motor_torque") or given(F) or drive_parts)
    blame: drive_type
    message: The drive type is none, but the case has torques, a gear or drive bearings. Name the drive, or remove them.
  no_bearings_on_hollow_shaft:
    when: given("drive") and drive_type == "hollow_shaft"
    require: not any(kind_i == "drive_bearing", over=unsprung)
    blame: drive_type
    message: A hollow shaft has no bearings on the axle. Name the drive that has them, or remove them.

contradictions:
  no_drive_has_no_data:
    when: given("drive") and drive_type == "none"
    require: not (given(i) or given(R_gear) or given(L) or given(G_M) or given(G_p) or given(G_r))
    message: drive.type is none, but the case describes a gear, a link or a motor; name the drive, or remove them
  gearbox_has_its_drive:
    when: given(G_r) or given(y_r)
    require: drive_type == "axle_gearbox"
    message: The case describes an axle gearbox that this drive does not have; correct drive.type, or remove it
  driven_axle_is_in_motor_bogie:
    when: given(in_motor_bogie) and powered
    require: in_motor_bogie
    message: The axle is driven, so its bogie is a motor bogie; remove wheelset.in_motor_bogie
  only_a_gear_is_inclined:
    when: given(beta_helix) or given(phi_drive)
    require: geared
    message: The case gives a helix angle or an inclination, but no gear drives the axle; correct drive.type, or remove it
  tooth_force_as_inclined:
    when: given(phi_drive) and given(tooth_force)
    require: (tooth_force == "horizontal") == (abs(phi_drive) > unit("45 deg"))
    message: drive.tooth_force does not agree with drive.inclination; correct one of the two

doubts:
  starting_is_hardest:
    when: given(M_start) and given(M_cont)
    require: M_start >= M_cont
    keys: [drive.motor_torque.starting, drive.motor_torque.continuous]
    message: The starting torque is below the continuous torque
  short_circuit_is_hardest:
    when: given(M_start) and given(M_short)
    require: M_short >= M_start
    keys: [drive.motor_torque.short_circuit, drive.motor_torque.starting]
    message: The torque in a short circuit is below the starting torque
  motor_spans_the_middle:
    when: geared and drive_type == "nose_suspended"
    require: y_1 < b and y_2 > b
    keys: [wheelset.unsprung]
    message: Both bearings of the nose-suspended motor lie on one half of the axle
  continuous_near_starting:
    when: given(M_start) and given(M_cont)
    require: M_cont >= 0.25 * M_start
    keys: [drive.motor_torque.continuous]
    message: The continuous torque is under a quarter of the starting torque
  braking_near_starting:
    when: given(M_start) and given(M_brake)
    require: M_brake >= 0.15 * M_start
    keys: [drive.motor_torque.braking]
    message: The braking torque is under 15 % of the starting torque

bookkeeping: [powered, geared, drive_parts, n_gears]
