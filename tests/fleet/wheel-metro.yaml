format: 1
title: Small metro wheel of 680 mm with a straight web (every value is made up)
standards: [gost-33783]

wheel:
  type: solid_machined
  yield_strength: 480 MPa
  vertical_force: 95 kN
  lateral_force: 35 kN
  interference: 0.18 mm
  rolling_circle: 65 mm
  flange_contact: {x: 29 mm, r: 350 mm}
  wear: 30 mm
  outline:
    - {x: -5 mm, r: 70 mm}
    - {x: -5 mm, r: 95 mm}
    - {x: 50 mm, r: 102 mm, fillet: 35 mm}
    - {x: 55 mm, r: 280 mm, fillet: 30 mm}
    - {x: 0 mm, r: 288 mm}
    - {x: 0 mm, r: 356 mm}
    - {x: 6 mm, r: 366 mm}
    - {x: 22 mm, r: 366 mm}
    - {x: 29 mm, r: 350 mm}
    - {x: 38 mm, r: 341.5 mm}
    - {x: 120 mm, r: 337.5 mm}
    - {x: 125 mm, r: 333 mm}
    - {x: 125 mm, r: 288 mm}
    - {x: 73 mm, r: 280 mm, fillet: 30 mm}
    - {x: 78 mm, r: 102 mm, fillet: 35 mm}
    - {x: 135 mm, r: 95 mm}
    - {x: 135 mm, r: 70 mm}

press_fit:
  min_pressing_force: 420 kN
  max_pressing_force: 650 kN
  friction: 0.2
