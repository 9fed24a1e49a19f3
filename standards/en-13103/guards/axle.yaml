format: 1
within: ../standard

assumptions:
  axle_of_a_trailer:
    when: not given(vehicle_kind) or (vehicle_kind == "special" and not given(in_motor_bogie))
    keys: [vehicle.kind, wheelset.in_motor_bogie]
    message: The axle is assumed not to run in a motor bogie or under a locomotive, where EN 13104 would apply

intended:
  omissions:
    in_motor_bogie: >-
      A hauled vehicle has no motor bogie. For any other vehicle the key is required, or the verdict names the
      assumption.
