format: 1
title: Locomotive nest of three springs (every value is made up)
standards: [spring-nest]
spring:
  nest:
    - {name: outer, hand: right, forming: hot, ends: ground, material: 52CrMoV4, wire_diameter: 36 mm, mean_diameter: 230 mm, active_coils: 4.5, total_coils: 6, free_length: 390 mm}
    - {name: middle, hand: left, forming: hot, ends: ground, material: 52CrMoV4, wire_diameter: 24 mm, mean_diameter: 158 mm, active_coils: 6.5, total_coils: 8, free_length: 385 mm}
    - {name: inner, hand: right, forming: hot, ends: ground, material: 52CrMoV4, wire_diameter: 16 mm, mean_diameter: 108 mm, active_coils: 9.5, total_coils: 11, free_length: 378 mm}
  seating: fixed_fixed
  lateral_deflection: 3 mm
  dynamic_factor: 0.22
  cycles: 2e6
  loads:
    - {name: in service, force: 46 kN}
