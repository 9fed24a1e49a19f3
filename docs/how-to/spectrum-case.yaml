# Made-up values. The blocks are 300 classes of a straight-line spectrum: 10^(7·(1 − S/180 MPa)) cycles exceed S.
format: 1
title: A made-up spectrum of 300 blocks
standards: [spectrum-damage]

spectrum:
  distance: 30000 km
  required_life: 10 million km
  blocks: spectrum.csv

material:
  knee_stress: 120 MPa
  knee_cycles: 2 million
  slope: 5
  damage_sum: 0.5
