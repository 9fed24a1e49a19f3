# This cold-coiled spring is from the Gutekunst catalogue, as transcribed in the public repository NNTin/CanFactory.
format: 1
title: Catalogue spring of patented wire
standards: [en-13906-1]

spring:
  forming: cold
  ends: ground
  material: SH                 # assumed
  wire_diameter: 0.8 mm
  outer_diameter: 5.8 mm
  active_coils: 5.5
  free_length: 12.0 mm
  seating: fixed_fixed         # assumed, as are the loads
  loads:
    - {name: fitted, length: 8 mm}
    - {name: pressed, length: 7.2 mm}
