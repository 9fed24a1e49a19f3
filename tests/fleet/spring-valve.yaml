format: 1
title: Spring of a compressor valve (every value is made up)
standards: [en-13906-1]
spring:
  forming: cold
  ends: ground
  material: DH
  wire_diameter: 1.6 mm
  outer_diameter: 15.6 mm
  active_coils: 5.5
  free_length: 32 mm
  seating: fixed_fixed
  loads:
    - {name: half open, length: 24 mm}
  duties:
    - {name: pumping, travel_amplitude: 2 mm, cycles: 1e7}
