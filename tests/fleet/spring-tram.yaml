format: 1
title: Secondary spring of a tram (every value is made up)
standards: [en-13906-1]
spring:
  forming: hot
  ends: ground
  material: 54SiCr6
  wire_diameter: 28 mm
  inner_diameter: 132 mm
  total_coils: 7
  free_length: 330 mm
  seating: fixed_fixed
  lateral_deflection: 20 mm
  dynamic_factor: 0.15
  cycles: 1e7
  stop_force: 27 kN
  loads:
    - {name: empty, force: 9.5 kN}
    - {name: seated, force: 12.5 kN}
    - {name: crush, force: 20 kN}
