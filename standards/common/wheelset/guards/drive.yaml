format: 1
within: ../drive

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
