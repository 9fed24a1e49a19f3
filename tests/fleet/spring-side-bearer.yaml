format: 1
title: Short spring of a wagon's side bearer (every value is made up)
standards: [en-13906-1]
spring:
  forming: hot
  ends: ground
  material: 51CrV4
  wire_diameter: 20 mm
  mean_diameter: 110 mm
  active_coils: 3
  total_coils: 4.5
  free_length: 135 mm
  seating: fixed_fixed
  stop_length: 101 mm
  loads:
    - {name: level, length: 114 mm}
  duties:
    - {name: rolling, travel_amplitude: 4 mm, cycles: 2e6}
    - {name: curves, travel_amplitude: 12 mm, cycles: 8e4}
