format: 1
title: Freight nest whose inner spring engages only when laden (every value is made up)
standards: [spring-nest]
spring:
  nest:
    - {name: outer, hand: right, forming: hot, ends: ground, material: 51CrV4, wire_diameter: 31 mm, mean_diameter: 163 mm, active_coils: 4.2, total_coils: 5.7, free_length: 260 mm}
    - {name: inner, hand: left, forming: hot, ends: ground, material: 51CrV4, wire_diameter: 24 mm, mean_diameter: 92 mm, active_coils: 5.9, total_coils: 7.4, free_length: 234 mm}
  seating: fixed_fixed
  lateral_deflection: 10 mm
  dynamic_factor: 0.25
  cycles: 2e6
  loads:
    - {name: tare, force: 8.5 kN}
    - {name: part laden, force: 22 kN}
    - {name: laden, force: 42 kN}
