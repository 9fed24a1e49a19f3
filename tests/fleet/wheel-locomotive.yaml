format: 1
title: Locomotive wheel of 1250 mm with a conical web (every value is made up)
standards: [gost-33783]

wheel:
  type: solid_machined
  yield_strength: 560 MPa
  vertical_force: 260 kN
  lateral_force: 90 kN
  interference: 0.3 mm
  axle_bore: 70 mm
  rolling_circle: 72 mm
  flange_contact: {x: 33 mm, r: 638 mm}
  wear: 40 mm
  outline:
    - {x: -50 mm, r: 117.5 mm}
    - {x: -50 mm, r: 160 mm, fillet: 6 mm}
    - {x: 18 mm, r: 172 mm, fillet: 60 mm}
    - {x: 58 mm, r: 535 mm, fillet: 45 mm}
    - {x: 0 mm, r: 548 mm, fillet: 4 mm}
    - {x: 0 mm, r: 643 mm}
    - {x: 8 mm, r: 655 mm}
    - {x: 25 mm, r: 655 mm}
    - {x: 33 mm, r: 638 mm}
    - {x: 44 mm, r: 626.5 mm}
    - {x: 134 mm, r: 622 mm}
    - {x: 140 mm, r: 616 mm}
    - {x: 140 mm, r: 548 mm, fillet: 4 mm}
    - {x: 86 mm, r: 535 mm, fillet: 45 mm}
    - {x: 62 mm, r: 172 mm, fillet: 60 mm}
    - {x: 145 mm, r: 160 mm, fillet: 6 mm}
    - {x: 145 mm, r: 117.5 mm}

press_fit:
  min_pressing_force: 920 kN
  max_pressing_force: 1390 kN
  friction: 0.2
