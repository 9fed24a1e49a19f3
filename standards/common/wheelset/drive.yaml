# The drive's data and layout. Gears and drive bearings are entries of wheelset.unsprung.
format: 1
title: The drive of a wheelset
uses: [./wheelset, ./guards/drive]

blocks:
  drive:
    title: Drive
    help: >-
      This describes the traction drive of the wheelset. List its gears and drive bearings as unsprung masses
      (wheelset.unsprung).
  drive.motor_torque:
    title: Motor torques
    help: >-
      Each torque gives one load case of EN 13104. A load case whose torque is left out is not checked. GOST 33783
      takes the torques in the axle from them.

labels:
  nose_suspended: nose-suspended motor

inputs:
  in_motor_bogie:
    title: Axle in a motor bogie
    help: >-
      Choose yes if the axle runs in a bogie that has a traction motor, even if this axle is not driven. EN 13104 then
      applies instead of EN 13103.
    from: wheelset.in_motor_bogie
    type: boolean
  drive_type:
    title: Kind of drive
    help: >-
      Choose a nose-suspended motor if the motor rests on the axle, or an axle gearbox if the motor is on the frame and
      only the gearbox rests on the axle. Choose a hollow shaft if neither rests on the axle. Choose none for an axle of
      a locomotive that is not driven.
    from: drive.type
    choices: [nose_suspended, axle_gearbox, hollow_shaft, none]
  travel:
    title: Directions of travel to check
    help: >-
      Choose both unless the vehicle runs in one direction only and has no electric brake, which reverses the torque. In
      EN 13104, forward is the direction in which the driving pinion pushes the gear on the axle upward.
    from: drive.direction
    choices: [both, forward, reverse]
    default: both
  i:
    title: Gear ratio
    help: The speed of the motor divided by the speed of the wheelset, from the data of the drive.
    from: drive.gear_ratio
    above: 0
    usual: 1..15
  R_gear:
    title: Pitch radius of the gear on the axle
    help: Half the pitch diameter of the large gear, which turns with the axle. Take it from the gear drawing.
    from: drive.gear_radius
    unit: mm
    above: 0
    usual: 80..800
    usual_ratio: {to: R, range: 0.25..0.98}
  alpha:
    title: Pressure angle of the gear
    help: The pressure angle of the teeth, from the gear drawing. For a helical gear, give the normal pressure angle.
    from: drive.pressure_angle
    unit: deg
    at_least: 0
    below: 90
    usual: 14..30
  beta_helix:
    title: Helix angle of the gear
    help: >-
      The angle between the teeth and the axle centre line, from the gear drawing. Enter 0 for a spur gear. If the axle
      has two gears, they are assumed to have opposite hands.
    symbol: beta_h
    from: drive.helix_angle
    unit: deg
    at_least: 0
    below: 90
    usual: [0, 2..40]
  phi_drive:
    title: Inclination of the drive
    help: >-
      The angle between the horizontal and the line from the axle centre to the pinion centre. It is positive if the
      pinion is higher than the axle, and 0 if both are at the same height.
    symbol: phi_d
    from: drive.inclination
    unit: deg
    at_least: -90
    at_most: 90
    usual: [-90..-1, 0, 1..90]
  L:
    title: Arm of the torque link
    help: >-
      The horizontal distance from the axle centre line to the point where the motor nose or the torque link is attached
      to the bogie frame. Take it from the drawing of the drive.
    from: drive.link_arm
    unit: mm
    above: 0
    usual: 150..2500
    usual_ratio: {to: R_gear, range: 0.7..5}
  y_t:
    title: Position of the torque link
    help: >-
      The distance along the axle from the left load plane (the middle of the left axle bearing) to the torque link or
      the motor nose.
    from: drive.link_position
    unit: mm
    typical: 1000
    at_least: 0
    usual: 100..3000
  M_start:
    title: Motor torque at starting
    help: >-
      The torque at the motor shaft when the vehicle starts, from the motor data. Give the torque that drives this one
      axle, before the gear ratio is applied.
    from: drive.motor_torque.starting
    unit: N*m
    typical: 5000
    above: 0
    usual: 50..80000
    usual_ratio: {to: torque_for_axle_load, range: 0.035..0.6}
  M_cont:
    title: Continuous motor torque
    help: >-
      The torque at the motor shaft in continuous running, from the motor data. Give the torque that drives this one
      axle, before the gear ratio is applied.
    from: drive.motor_torque.continuous
    unit: N*m
    typical: 5000
    above: 0
    usual: 30..60000
    usual_ratio: {to: torque_for_axle_load, range: 0.015..0.5}
  M_brake:
    title: Motor torque in electric braking
    help: >-
      The torque at the motor shaft in electric braking, as a positive number, from the motor data. Give the torque that
      brakes this one axle, before the gear ratio is applied.
    from: drive.motor_torque.braking
    unit: N*m
    typical: 5000
    above: 0
    usual: 30..80000
    usual_ratio: {to: torque_for_axle_load, range: 0.012..0.5}
  M_short:
    title: Motor torque in a short circuit
    help: >-
      The peak torque at the motor shaft in a short circuit, from the motor's manufacturer. Give the torque that acts on
      this one axle, before the gear ratio is applied.
    from: drive.motor_torque.short_circuit
    unit: N*m
    typical: 30000
    above: 0
    usual: 100..500000
    usual_ratio: {to: torque_for_axle_load, range: 0.2..5}
  F:
    title: Tractive force of the wheelset
    help: >-
      The tractive force at the rails of both wheels of this wheelset together, at the highest working speed. GOST 33783
      takes that speed as 0.8 times the maximum speed. Read the force from the traction curve, for one driven axle and
      not for the whole vehicle.
    from: drive.tractive_force
    unit: kN
    typical: 30
    at_least: 0
    usual: 1..150
    usual_ratio: {to: static_axle_load, range: 0.015..0.45}
  G_M:
    title: Mass of the motor
    help: >-
      The mass of one whole traction motor with its pinion and gear case, from the motor data. Do not reduce it to the
      share that rests on the axle.
    from: drive.motor_mass
    unit: kg
    typical: 3000
    above: 0
    usual: 50..7000
  G_p:
    title: Mass of the rotor
    help: The mass of the rotor (armature) of one traction motor, from the motor data.
    from: drive.rotor_mass
    unit: kg
    typical: 1000
    above: 0
    usual: 15..3000
    usual_ratio: {to: G_M, range: 0.15..0.6}
  r_p:
    title: Outer radius of the rotor
    help: Half the outer diameter of the rotor (armature), from the motor drawing.
    from: drive.rotor_radius
    unit: mm
    above: 0
    usual: 40..600
  G_r:
    title: Mass of the axle gearbox
    help: >-
      The mass of the gearbox without the driven gear on the axle, from the gearbox drawing. List that gear as an
      unsprung mass (wheelset.unsprung).
    from: drive.gearbox_mass
    unit: kg
    above: 0
    usual: 20..2000
  y_r:
    title: Position of the axle gearbox
    help: >-
      The distance along the axle from the left load plane (the middle of the left axle bearing) to the centre of
      gravity of the gearbox.
    from: drive.gearbox_position
    unit: mm
    above: 0
    usual: 100..3000
  tooth_force:
    title: Direction of the tooth force
    help: >-
      Choose the direction of the tangential tooth force in an axle gearbox. It is vertical if the pinion is beside the
      axle, and horizontal if the pinion is above or below it.
    from: drive.tooth_force
    choices: [vertical, horizontal]

values:
  powered:
    title: The axle is driven
    formula: given("drive") and drive_type != "none"
    source: &layout {at: the layout of the drive, basis: derived}
  geared:
    title: A motor or gearbox rests on the axle
    formula: powered and drive_type != "hollow_shaft"
    source: *layout
  drive_parts:
    title: The axle carries a gear or drive bearings
    formula: any(given(kind_i) and kind_i in ("gear", "drive_bearing"), over=unsprung)
    source: *layout
  n_gears:
    title: Number of gears on the axle
    formula: 'count(over=unsprung, where=kind_i == "gear")'
    source: *layout
  y_g:
    title: Mean position of the gears
    formula: 'mean(y_i, over=unsprung, where=kind_i == "gear")'
    unit: mm
    source: *layout
  y_1:
    title: Position of the left drive bearing
    formula: 'min(y_i, over=unsprung, where=kind_i == "drive_bearing")'
    unit: mm
    source: *layout
  y_2:
    title: Position of the right drive bearing
    formula: 'max(y_i, over=unsprung, where=kind_i == "drive_bearing")'
    unit: mm
    source: *layout
  m_on_bearings:
    title: Mass that the drive bearings carry
    symbol: m_bearings
    formula: sum(m_i, over=unsprung, where=kind_i == "drive_bearing")
    unit: kg
    source: *layout
  beta:
    title: Share of the tooth force on the left drive bearing
    formula: (y_2 - y_g) / (y_2 - y_1)
    source: {at: the lever rule, basis: derived}
  torque_for_axle_load:
    title: Motor torque at which the tractive force would equal the axle load
    symbol: M_ref
    formula: (m1 + m2) * g * R / i
    unit: N*m
    source: {at: statics, basis: derived}
  static_axle_load:
    title: Static axle load
    symbol: Q_st
    formula: (m1 + m2) * g
    unit: kN
    source: {at: statics, basis: derived}

bookkeeping: [powered, geared, drive_parts, n_gears]

revisions:
  - since: 0.5.0
    of: [static_axle_load]
    why: The quantity with which an input is compared has a name. The usual range is the same.
