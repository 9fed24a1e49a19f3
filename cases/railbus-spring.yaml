# This is the secondary spring of the two-axle railbus in the thesis on its suspension.
format: 1
title: Railbus secondary coil spring
standards: [en-13906-1]

spring:
  forming: hot
  ends: ground
  material: 56SiCr6
  wire_diameter: 35 mm
  mean_diameter: 215 mm
  active_coils: 7
  seating: fixed_pinned
  installed_length: 433 mm     # under the first load
  stop_force: 31180 N
  lateral_deflection: 48 mm
  dynamic_factor: 0.184
  cycles: 2e6
  loads:
    - {name: empty, force: 15145 N}
    - {name: laden, force: 25445 N}
