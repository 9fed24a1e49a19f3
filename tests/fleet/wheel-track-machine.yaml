format: 1
title: Thick wheel of 500 mm for a track machine (every value is made up)
standards: [gost-33783]

wheel:
  type: solid_machined
  yield_strength: 450 MPa
  vertical_force: 80 kN
  lateral_force: 30 kN
  interference: 0.15 mm
  rolling_circle: 70 mm
  flange_contact: {x: 33 mm, r: 262 mm}
  wear: 15 mm
  outline:
    - {x: 0 mm, r: 60 mm}
    - {x: 0 mm, r: 90 mm}
    - {x: 48 mm, r: 96 mm, fillet: 25 mm}
    - {x: 48 mm, r: 196 mm, fillet: 25 mm}
    - {x: 0 mm, r: 202 mm}
    - {x: 0 mm, r: 268 mm}
    - {x: 8 mm, r: 280 mm}
    - {x: 25 mm, r: 280 mm}
    - {x: 33 mm, r: 262 mm}
    - {x: 43 mm, r: 251.5 mm}
    - {x: 130 mm, r: 247 mm}
    - {x: 135 mm, r: 242 mm}
    - {x: 135 mm, r: 202 mm}
    - {x: 84 mm, r: 196 mm, fillet: 25 mm}
    - {x: 84 mm, r: 96 mm, fillet: 25 mm}
    - {x: 135 mm, r: 90 mm}
    - {x: 135 mm, r: 60 mm}
