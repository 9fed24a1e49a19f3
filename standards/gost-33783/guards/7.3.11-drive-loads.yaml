format: 1
within: ../7.3.11-drive-loads

contradictions:
  # The method reads the motor's mass, and not that of its bearings. The 300 kg for their housings are ours.
  motor_outweighs_its_bearings:
    when: geared and given(G_M) and drive_type == "nose_suspended"
    require: m_on_bearings <= G_M + unit("300 kg")
    message: The drive bearings under wheelset.unsprung carry more than the whole drive.motor_mass; correct one of them

revisions:
  - since: 0.3.0
    of: [motor_outweighs_its_bearings]
    why: Drive bearings that carry more than the whole motor give no pass.
