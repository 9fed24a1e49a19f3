format: 1
title: Freight wheel of 920 mm with an S-shaped web (every value is made up)
standards: [gost-33783]

wheel:
  type: solid_machined
  yield_strength: 520 MPa
  vertical_force: 190 kN
  lateral_force: 65 kN
  interference: 0.26 mm
  rolling_circle: 70 mm
  flange_contact: {x: 34 mm, r: 470 mm}
  wear: 33 mm
  outline:
    - {x: -25 mm, r: 100 mm}
    - {x: -25 mm, r: 128 mm, fillet: 5 mm}
    - {x: 52 mm, r: 138 mm, fillet: 45 mm}
    - {x: 80 mm, r: 235 mm, fillet: 90 mm}
    - {x: 36 mm, r: 325 mm, fillet: 80 mm}
    - {x: 58 mm, r: 396 mm, fillet: 22 mm}
    - {x: 0 mm, r: 405 mm, fillet: 5 mm}
    - {x: 0 mm, r: 474 mm, fillet: 20 mm}
    - {x: 8 mm, r: 488 mm, fillet: 8 mm}
    - {x: 26 mm, r: 488 mm, fillet: 10 mm}
    - {x: 37 mm, r: 462 mm, fillet: 13 mm}
    - {x: 130 mm, r: 457 mm}
    - {x: 135 mm, r: 452 mm}
    - {x: 135 mm, r: 405 mm, fillet: 5 mm}
    - {x: 82 mm, r: 396 mm, fillet: 35 mm}
    - {x: 59 mm, r: 327 mm, fillet: 60 mm}
    - {x: 106 mm, r: 237 mm, fillet: 110 mm}
    - {x: 85 mm, r: 138 mm, fillet: 35 mm}
    - {x: 160 mm, r: 128 mm, fillet: 5 mm}
    - {x: 160 mm, r: 100 mm}
