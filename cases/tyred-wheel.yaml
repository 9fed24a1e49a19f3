# A wheel centre with a tyre, new and worn. Every value is made up.
format: 1
title: Tyred wheel from its outlines
standards: [gost-33783]

wheel:
  type: rolled_centre_machined
  yield_strength: 420 MPa
  axle_yield_strength: 320 MPa
  vertical_force: 150 kN
  lateral_force: 40 kN
  interference: 0.22 mm
  max_interference: 0.27 mm
  rolling_circle: 70 mm
  flange_contact: {x: 35 mm, r: 460 mm}
  wear: 30 mm                  # on the radius
  outline:                     # the wheel centre alone, without its tyre
    - {x: -15 mm, r: 95 mm}
    - {x: -15 mm, r: 135 mm}
    - {x: 46 mm, r: 145 mm, fillet: 50 mm}
    - {x: 56 mm, r: 345 mm, fillet: 30 mm}
    - {x: 20 mm, r: 355 mm}
    - {x: 20 mm, r: 380 mm}
    - {x: 115 mm, r: 380 mm}
    - {x: 115 mm, r: 355 mm}
    - {x: 82 mm, r: 345 mm, fillet: 30 mm}
    - {x: 90 mm, r: 145 mm, fillet: 50 mm}
    - {x: 155 mm, r: 135 mm}
    - {x: 155 mm, r: 95 mm}

tyre:
  interference: 0.7 mm
  yield_strength: 550 MPa
  max_torque: 12 kN*m
  outline:                     # from one end of its bore round to the other
    - {x: 0 mm, r: 380 mm}
    - {x: 0 mm, r: 478 mm}
    - {x: 25 mm, r: 478 mm}
    - {x: 35 mm, r: 460 mm}
    - {x: 42 mm, r: 451 mm}
    - {x: 135 mm, r: 447 mm}
    - {x: 135 mm, r: 380 mm}

press_fit:
  min_pressing_force: 720 kN
  max_pressing_force: 1080 kN
  friction: 0.2
