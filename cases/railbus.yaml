# This is the railbus in the thesis on its suspension. The loads, lateral deflection and dynamic factor of the spring
# are calculated from the suspension. The suspension in turn uses the calculated rate of the spring.
format: 1
title: Railbus, from its mass to its secondary spring
standards: [vertical-suspension, en-13906-1]

vehicle:
  max_speed: 120 km/h

suspension:
  vehicle_mass: 17750 kg
  bogie_mass: 2700 kg
  wheelset_mass: 1600 kg
  axles_per_bogie: 1
  passengers: 105
  passenger_mass: 80 kg
  body_length: 16.5 m
  body_height: 2.5 m
  front_arm: 4.5 m
  rear_arm: 4.5 m
  usable_travel: 70 mm
  journey: short
  primary_springs: 2
  primary_rate: 1274 N/mm
  secondary_springs: 4
  curve_radius: 150 m
  spring_offset: 1.192 m
  lateral_play: 32 mm

spring:
  forming: hot
  ends: ground
  material: 56SiCr6
  wire_diameter: 35 mm
  mean_diameter: 215 mm
  active_coils: 7
  seating: fixed_pinned
  installed_length: 433 mm     # under the empty vehicle
  stop_force: 31180 N
  max_outer_diameter: 260 mm
  cycles: 2e6
