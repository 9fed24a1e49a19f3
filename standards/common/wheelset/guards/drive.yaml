format: 1
within: ../drive

rules:
  gears_of_the_drive:
    when: geared
    require: n_gears == 1 or (n_gears == 2 and drive_type == "nose_suspended")
    blame: drive_type
    message: >-
      This drive needs one gear on the axle, or one or two for a nose-suspended motor. List each gear as an unsprung
      mass of the kind "gear" (wheelset.unsprung)
  bearings_of_the_drive:
    when: geared
    require: count(over=unsprung, where=kind_i == "drive_bearing") == 2 and y_2 > y_1
    blame: drive_type
    message: >-
      This drive needs two bearings at different positions on the axle. List both as unsprung masses of the kind
      "drive_bearing" (wheelset.unsprung)
  link_beside_axle:
    when: geared
    require: y_t <= journal_spacing
    message: >-
      The torque link lies beyond the journals. Measure its position from the left load plane (the middle of the left
      axle bearing)
  rotor_within_motor:
    require: G_p < G_M
    message: The rotor is at least as heavy as the whole motor. Correct one of the two masses
  gearbox_between_wheels:
    require: y_r >= l and y_r <= b + s
    blame: y_r
    message: >-
      The gearbox is not between the wheels. Measure its position from the left load plane (the middle of the left axle
      bearing)
  no_drive_means_none:
    when: given("drive") and drive_type == "none"
    require: not (given("drive.motor_torque") or given(F) or drive_parts)
    blame: drive_type
    message: >-
      The kind of drive is "none", but the case has motor torques, a tractive force, a gear or drive bearings. Choose
      the kind of drive, or remove those data
  no_bearings_on_hollow_shaft:
    when: given("drive") and drive_type == "hollow_shaft"
    require: not any(kind_i == "drive_bearing", over=unsprung)
    blame: drive_type
    message: >-
      A hollow shaft has no bearings on the axle, but the case lists drive bearings. Choose another kind of drive, or
      remove the bearings (wheelset.unsprung)

contradictions:
  no_drive_has_no_data:
    when: given("drive") and drive_type == "none"
    require: not (given(i) or given(R_gear) or given(L) or given(G_M) or given(G_p) or given(G_r))
    message: >-
      The kind of drive is "none", but the case describes a gear, a torque link, a motor or a gearbox. Choose the kind
      of drive (drive.type), or remove those data
  gearbox_has_its_drive:
    when: given(G_r) or given(y_r)
    require: drive_type == "axle_gearbox"
    message: >-
      The case describes an axle gearbox, but this kind of drive has none. Correct the kind of drive (drive.type), or
      remove the mass and position of the gearbox
  driven_axle_is_in_motor_bogie:
    when: given(in_motor_bogie) and powered
    require: in_motor_bogie
    message: >-
      The axle is driven, but the case says that it is not in a motor bogie. Remove that entry (wheelset.in_motor_bogie)
  only_a_gear_is_inclined:
    when: given(beta_helix) or given(phi_drive)
    require: geared
    message: >-
      The case gives a helix angle or an inclination, but this kind of drive has no motor or gearbox on the axle.
      Correct the kind of drive (drive.type), or remove the angle
  tooth_force_as_inclined:
    when: given(phi_drive) and given(tooth_force)
    require: (tooth_force == "horizontal") == (abs(phi_drive) > unit("45 deg"))
    message: >-
      The direction of the tooth force does not agree with the inclination of the drive. Correct the direction
      (drive.tooth_force) or the inclination (drive.inclination)

doubts:
  starting_is_hardest:
    when: given(M_start) and given(M_cont)
    require: M_start >= M_cont
    keys: [drive.motor_torque.starting, drive.motor_torque.continuous]
    message: The starting torque is lower than the continuous torque. Check whether the two are swapped
  short_circuit_is_hardest:
    when: given(M_start) and given(M_short)
    require: M_short >= M_start
    keys: [drive.motor_torque.short_circuit, drive.motor_torque.starting]
    message: The torque in a short circuit is lower than the starting torque. Check both torques
  motor_spans_the_middle:
    when: geared and drive_type == "nose_suspended"
    require: y_1 < b and y_2 > b
    keys: [wheelset.unsprung]
    message: >-
      The positions of both bearings of the nose-suspended motor are on the same side of the middle of the axle. Check
      their positions
  continuous_near_starting:
    when: given(M_start) and given(M_cont)
    require: M_cont >= 0.25 * M_start
    keys: [drive.motor_torque.continuous]
    message: The continuous torque is less than a quarter of the starting torque. Check both torques
  braking_near_starting:
    when: given(M_start) and given(M_brake)
    require: M_brake >= 0.15 * M_start
    keys: [drive.motor_torque.braking]
    message: The torque in electric braking is less than 15 % of the starting torque. Check both torques
