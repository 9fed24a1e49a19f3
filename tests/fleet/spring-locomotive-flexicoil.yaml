format: 1
title: Flexicoil secondary spring of a locomotive (every value is made up)
standards: [en-13906-1]
spring:
  forming: hot
  ends: ground
  material: 52CrMoV4
  wire_diameter: 46 mm
  mean_diameter: 250 mm
  active_coils: 7
  total_coils: 8.5
  free_length: 630 mm
  seating: fixed_fixed
  lateral_deflection: 70 mm
  dynamic_factor: 0.12
  cycles: 2e6
  stop_length: 470 mm
  loads:
    - {name: without sand, force: 48 kN}
    - {name: full supplies, force: 49 kN}
