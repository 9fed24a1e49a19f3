# Every value here is made up. The sizes are like those of a freight bogie, but describe no real one.
# The outer spring carries the empty wagon alone; the shorter inner one engages as the wagon is loaded.
format: 1
title: Freight bogie spring nest (made-up values)
standards: [spring-nest]

spring:
  nest:
    - name: outer
      forming: hot
      ends: ground
      hand: right
      wire_diameter: 31 mm
      mean_diameter: 163 mm
      active_coils: 4.2
      total_coils: 5.7
      free_length: 265 mm
    - name: inner
      forming: hot
      ends: ground
      hand: left
      wire_diameter: 22 mm
      inner_diameter: 73 mm
      total_coils: 7.5
      free_length: 232 mm
  seating: fixed_fixed
  radial_clearance: 3 mm
  max_outer_diameter: 205 mm
  stop_length: 203 mm
  lateral_deflection: 5 mm
  pad: {rate: 20 kN/mm, transverse_rate: 3 kN/mm}
  loads:                       # on the whole nest
    - {name: empty, force: 6 kN}
    - {name: laden, force: 34 kN}
  duties:
    - {name: running, dynamic_factor: 0.2, cycles: 2e6}
    - {name: rough, load: laden, travel_amplitude: 9 mm, cycles: 1e5}
