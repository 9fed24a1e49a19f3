# The method includes a motor or a gearbox only through the masses on its bearings. About half the mass of a
# nose-suspended motor rests on the axle, and more than half of a gearbox. The thresholds are railcalc's own.
format: 1
uses: [common/wheelset/drive]

contradictions:
  bearings_carry_the_motor:
    when: geared and drive_type == "nose_suspended" and given(G_M)
    require: m_on_bearings >= 0.4 * G_M
    message: >-
      About half of the motor's mass (drive.motor_mass) rests on the axle, but the masses of the drive bearings add up
      to less than 40 % of it. Include its share of the motor in the mass of each bearing (wheelset.unsprung)
  bearings_carry_the_rotor:
    when: geared and drive_type == "nose_suspended" and given(G_p) and not given(G_M)
    require: m_on_bearings >= 0.7 * G_p
    message: >-
      The masses of the drive bearings add up to less than 70 % of the rotor's mass (drive.rotor_mass). Include its
      share of the motor in the mass of each bearing (wheelset.unsprung)
  bearings_carry_the_gearbox:
    when: geared and drive_type == "axle_gearbox" and given(G_r)
    require: m_on_bearings >= 0.4 * G_r
    message: >-
      Most of the gearbox's mass (drive.gearbox_mass) rests on the axle, but the masses of the drive bearings add up to
      less than 40 % of it. Include its share of the gearbox in the mass of each bearing (wheelset.unsprung)

doubts:
  bearings_carry_the_drive:
    when: >-
      geared and kind_i == "drive_bearing" and y_i == y_1
      and not (given(G_M) if drive_type == "nose_suspended" else given(G_r))
    require: m_on_bearings >= (0.02 if drive_type == "nose_suspended" else 0.002) * m1
    keys: [wheelset.unsprung.*.mass]
    message: >-
      The masses of the drive bearings add up to less than is usual for this axle load. Check that each one includes its
      share of the motor or gearbox

assumptions:
  bearings_include_the_motor:
    when: geared and drive_type == "nose_suspended" and not given(G_M)
    keys: [drive.motor_mass]
    message: The masses of the drive bearings are assumed to include the half of the motor that rests on the axle

revisions:
  - since: 0.3.0
    of: [bearings_carry_the_motor, bearings_carry_the_rotor, bearings_carry_the_gearbox, bearings_carry_the_drive]
    why: An axle cannot pass if the masses of its drive bearings leave out the motor or gearbox.
