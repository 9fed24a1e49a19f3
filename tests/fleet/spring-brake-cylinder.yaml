format: 1
title: Return spring of a brake cylinder (every value is made up)
standards: [en-13906-1]
spring:
  forming: cold
  ends: ground
  material: SH
  wire_diameter: 8 mm
  mean_diameter: 96 mm
  active_coils: 9
  total_coils: 11
  free_length: 420 mm
  seating: fixed_fixed
  loads:
    - {name: released, length: 290 mm}
    - {name: full stroke, length: 150 mm}
