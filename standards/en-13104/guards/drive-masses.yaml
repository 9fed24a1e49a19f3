# The method takes a motor or a gearbox only through the masses on its bearings. A nose-suspended motor rests on the axle
# with about half of its mass, and a gearbox with more. The thresholds are ours.
format: 1
uses: [common/wheelset/drive]

contradictions:
  bearings_carry_the_motor:
    when: geared and drive_type == "nose_suspended" and given(G_M)
    require: m_on_bearings >= 0.4 * G_M
    message: >-
      About half of drive.motor_mass rests on the axle, but the drive bearings under wheelset.unsprung carry far less;
      give each bearing its share of the motor
  bearings_carry_the_rotor:
    when: geared and drive_type == "nose_suspended" and given(G_p) and not given(G_M)
    require: m_on_bearings >= 0.7 * G_p
    message: >-
      The drive bearings under wheelset.unsprung carry too little for a motor with this drive.rotor_mass; give each
      bearing its share of the motor
  bearings_carry_the_gearbox:
    when: geared and drive_type == "axle_gearbox" and given(G_r)
    require: m_on_bearings >= 0.4 * G_r
    message: >-
      Most of drive.gearbox_mass rests on the axle, but the drive bearings under wheelset.unsprung carry far less;
      give each bearing its share of the gearbox

doubts:
  bearings_carry_the_drive:
    when: >-
      geared and kind_i == "drive_bearing" and y_i == y_1
      and not (given(G_M) if drive_type == "nose_suspended" else given(G_r))
    require: m_on_bearings >= (0.02 if drive_type == "nose_suspended" else 0.002) * m1
    keys: [wheelset.unsprung.*.mass]
    message: >-
      The drive bearings are light for this axle load; the mass of each must include its share of the motor or gearbox

assumptions:
  bearings_include_the_motor:
    when: geared and drive_type == "nose_suspended" and not given(G_M)
    keys: [drive.motor_mass]
    message: The masses of the drive bearings are taken to include the half of the motor that rests on the axle

revisions:
  - since: 0.3.0
    of: [bearings_carry_the_motor, bearings_carry_the_rotor, bearings_carry_the_gearbox, bearings_carry_the_drive]
    why: Drive bearings that leave out the mass of the motor or gearbox give no pass.
