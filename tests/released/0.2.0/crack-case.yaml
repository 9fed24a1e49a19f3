# Made-up values.
format: 1
title: A made-up crack in a shaft
standards: [crack-growth]

shaft:
  diameter: 170 mm
  travel_per_cycle: 2.9 m
  stress_range: 60 MPa
  highest_stress: 200 MPa

crack:
  depth: 3 mm
  geometry_factor: 0.7
  toughness: 50 MPa√m
  threshold: 4 MPa√m
  rate: 3e-12 m
  exponent: 3

inspection:
  interval: 18000 km
  chances: 3
