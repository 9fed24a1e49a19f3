# A disc-braked trailer wheel of 957 mm with a slightly conical web, new and worn. Every value is made up.
format: 1
title: Solid wheel of a multiple unit from its outline
standards: [gost-33783]

vehicle:
  kind: multiple_unit
  max_speed: 160 km/h

brake:
  type: axle_discs             # so no brake heats the wheel

wheel:
  type: solid_machined
  yield_strength: 450 MPa
  axle_yield_strength: 320 MPa
  vertical_force: 165 kN       # both forces are for an axle load of about 17 t
  lateral_force: 55 kN
  interference: 0.2 mm         # on the diameter
  max_interference: 0.26 mm
  axle_bore: 0 mm
  rolling_circle: 72 mm        # x runs outward from the rim's inner face
  flange_contact: {x: 33 mm, r: 489 mm}
  wear: 35 mm                  # on the radius
  outline:                     # round the section, from one end of the hub's bore to the other
    - {x: -35 mm, r: 95 mm}
    - {x: -35 mm, r: 131 mm, fillet: 5 mm}
    - {x: 30 mm, r: 140 mm, fillet: 55 mm}
    - {x: 55 mm, r: 398 mm, fillet: 40 mm}
    - {x: 0 mm, r: 408 mm, fillet: 4 mm}
    - {x: 0 mm, r: 494 mm}
    - {x: 7 mm, r: 506.5 mm}
    - {x: 24 mm, r: 506.5 mm}
    - {x: 33 mm, r: 489 mm}
    - {x: 43 mm, r: 480 mm}
    - {x: 124 mm, r: 476 mm}
    - {x: 130 mm, r: 470 mm}
    - {x: 130 mm, r: 408 mm, fillet: 4 mm}
    - {x: 76 mm, r: 398 mm, fillet: 40 mm}
    - {x: 64 mm, r: 140 mm, fillet: 55 mm}
    - {x: 150 mm, r: 131 mm, fillet: 5 mm}
    - {x: 150 mm, r: 95 mm}

press_fit:                     # its sizes and interference follow from the wheel
  min_pressing_force: 740 kN
  max_pressing_force: 1100 kN
  friction: 0.2
