# The drive's data and layout. Gears and drive bearings are entries of wheelset.unsprung.
format: 1
title: The drive of a wheelset
uses: [./wheelset, ./guards/drive]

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

bookkeeping: [powered, geared, drive_parts, n_gears]
