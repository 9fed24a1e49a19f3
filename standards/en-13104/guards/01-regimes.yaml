format: 1
within: ../01-regimes

assumptions:
  gear_is_spur:
    when: geared and not given(beta_helix)
    keys: [drive.helix_angle]
    message: The gear is assumed to be a spur gear, which has no axial force
  pinion_is_level:
    when: geared and not given(phi_drive)
    keys: [drive.inclination]
    message: The pinion is assumed to be at the same height as the axle, so that the tangential tooth force is vertical

intended:
  omissions:
    tooth_force: The verdict names the assumed direction of the tooth force under drive.inclination.
