format: 1
within: ../7.3.11-drive-loads

contradictions:
  # The method reads the motor's mass, and not that of its bearings. The 300 kg for their housings are ours.
  motor_outweighs_its_bearings:
    when: geared and given(G_M) and drive_type == "nose_suspended"
    require: m_on_bearings <= G_M + unit("300 kg")
    message: >-
      The drive bearings carry more mass than the whole motor has. Correct the masses of the bearings
      (wheelset.unsprung) or of the motor (drive.motor_mass)

revisions:
  - since: 0.3.0
    of: [motor_outweighs_its_bearings]
    why: A case cannot pass if its drive bearings carry more mass than the whole motor has.
