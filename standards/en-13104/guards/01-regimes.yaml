format: 1
within: ../01-regimes

assumptions:
  gear_is_spur:
    when: geared and not given(beta_helix)
    keys: [drive.helix_angle]
    message: The gear is taken to have straight teeth, and so no axial force
  pinion_is_level:
    when: geared and not given(phi_drive)
    keys: [drive.inclination]
    message: The pinion is taken to lie level with the axle, so that the tangential tooth force is vertical

intended:
  omissions:
    tooth_force: The direction of the tooth force is named with drive.inclination.
