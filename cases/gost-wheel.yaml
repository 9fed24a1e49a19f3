# The worn wheel of GOST 33783, annex Б, which fails. The stresses in the CSV file are the annex's mean stress plus
# and minus its amplitude at each radius.
format: 1
title: Solid wheel from finite-element stresses
standards: [gost-33783]

vehicle:
  kind: locomotive             # assumed

wheel:
  yield_strength: 400 MPa
  max_equivalent_stress: 302 MPa
  endurance_limit: 140 MPa
  test_mean_stress: 100 MPa
  tests: bench
  points: gost-wheel-stresses.csv
