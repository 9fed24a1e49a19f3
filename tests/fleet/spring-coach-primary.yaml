format: 1
title: Primary spring of a coach, on a rubber pad (every value is made up)
standards: [spring-nest]
spring:
  nest:
    - {name: coil, forming: hot, ends: ground, material: 51CrV4, wire_diameter: 36 mm, outer_diameter: 226 mm, active_coils: 3.5, total_coils: 5, free_length: 293 mm}
  seating: fixed_fixed
  lateral_deflection: 4 mm
  pad: {rate: 12 kN/mm, transverse_rate: 2 kN/mm}
  stop_length: 215 mm
  loads:
    - {name: tare, force: 26 kN}
    - {name: seated, force: 30 kN}
    - {name: crush, force: 35 kN}
  duties:
    - {name: running, load: seated, dynamic_factor: 0.2, cycles: 2e6}
    - {name: switches, load: crush, travel_amplitude: 15 mm, cycles: 5e4}
