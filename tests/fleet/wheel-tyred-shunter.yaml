format: 1
title: Tyred wheel of 1050 mm for a shunting locomotive (every value is made up)
standards: [gost-33783]

wheel:
  type: rolled_centre_machined
  yield_strength: 440 MPa
  axle_yield_strength: 340 MPa
  vertical_force: 185 kN
  lateral_force: 55 kN
  interference: 0.22 mm
  max_interference: 0.28 mm
  rolling_circle: 72 mm
  flange_contact: {x: 33 mm, r: 538 mm}
  wear: 30 mm
  outline:
    - {x: -25 mm, r: 105 mm}
    - {x: -25 mm, r: 150 mm, fillet: 5 mm}
    - {x: 45 mm, r: 160 mm, fillet: 55 mm}
    - {x: 53 mm, r: 402 mm, fillet: 28 mm}
    - {x: 18 mm, r: 412 mm}
    - {x: 18 mm, r: 450 mm}
    - {x: 122 mm, r: 450 mm}
    - {x: 122 mm, r: 412 mm}
    - {x: 87 mm, r: 402 mm, fillet: 28 mm}
    - {x: 95 mm, r: 160 mm, fillet: 55 mm}
    - {x: 165 mm, r: 150 mm, fillet: 5 mm}
    - {x: 165 mm, r: 105 mm}

tyre:
  interference: 1.1 mm
  yield_strength: 600 MPa
  max_torque: 20 kN*m
  outline:
    - {x: 0 mm, r: 450 mm}
    - {x: 0 mm, r: 543 mm}
    - {x: 8 mm, r: 555 mm}
    - {x: 25 mm, r: 555 mm}
    - {x: 33 mm, r: 538 mm}
    - {x: 44 mm, r: 526.5 mm}
    - {x: 134 mm, r: 522 mm}
    - {x: 140 mm, r: 516 mm}
    - {x: 140 mm, r: 450 mm}
