format: 1
title: Two-stage suspension of a long-distance coach (every value is made up)
standards: [vertical-suspension, en-13906-1]
vehicle:
  max_speed: 160 km/h
suspension:
  vehicle_mass: 44 t
  bogie_mass: 6200 kg
  wheelset_mass: 1600 kg
  axles_per_bogie: 2
  passengers: 80
  passenger_mass: 80 kg
  body_length: 26.1 m
  body_height: 3.0 m
  front_arm: 9.5 m
  rear_arm: 9.5 m
  usable_travel: 60 mm
  journey: long
  primary_springs: 4
  primary_rate: 950 N/mm
  secondary_springs: 4
  curve_radius: 250 m
  spring_offset: 1.0 m
  lateral_play: 40 mm
spring:
  forming: hot
  ends: ground
  material: 52CrMoV4
  wire_diameter: 44 mm
  mean_diameter: 280 mm
  active_coils: 6.5
  total_coils: 8
  seating: fixed_fixed
  installed_length: 520 mm
  cycles: 2e6
