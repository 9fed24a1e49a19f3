format: 1

examples:
  - title: "Lamé: a ring 198/278 × 160 mm on a flush shaft, with an interference of 0.238 mm"
    case:
      corners:
        - {x: 0 mm, r: 0 mm, held: 1}
        - {x: 0 mm, r: 99 mm}
        - {x: 160 mm, r: 99 mm}
        - {x: 160 mm, r: 0 mm}
        - {x: 0 mm, r: 99 mm, body: 1}
        - {x: 0 mm, r: 139 mm, body: 1}
        - {x: 160 mm, r: 139 mm, body: 1}
        - {x: 160 mm, r: 99 mm, body: 1}
      loads: [{x: 160 mm, r: 50 mm, direction: 0 deg, force: 0 kN}]
      interference: 0.238 mm
      assessed: 1
      low: 110 mm
      high: 130 mm
    tolerance: 0.1 %
    expect:
      p: 62.188 MPa
      p_end: 62.188 MPa
      hoop: 190.24 MPa
      # p·a²/(b² − a²)·(1 + b²/r²) at r = 110 mm
      around[face=1, station=1]: {value: 166.26 MPa, tolerance: 0.3 %}

  - title: "A shaft of 100 mm in bending: 50 kN at 250 mm from the section"
    case:
      corners:
        - {x: 0 mm, r: 0 mm, held: 1}
        - {x: 0 mm, r: 70 mm}
        - {x: 40 mm, r: 70 mm}
        - {x: 60 mm, r: 50 mm, fillet: 20 mm}
        - {x: 440 mm, r: 50 mm, fillet: 20 mm}
        - {x: 460 mm, r: 70 mm}
        - {x: 500 mm, r: 70 mm}
        - {x: 500 mm, r: 0 mm}
      loads: [{x: 500 mm, r: 60 mm, direction: -90 deg, force: 50 kN}]
      low: 50 mm
      high: 50 mm
    tolerance: 0.3 %
    expect:
      xs[face=1, station=100]: 250 mm
      along[face=1, station=100]: 127.32 MPa
      held_r: 50 kN

  - title: "Michell: a clamped plate 1000 × 10 mm under 1 kN at r = 150 mm, read at r = 300 mm and 60°"
    case:
      corners:
        - {x: 0 mm, r: 0 mm}
        - {x: 0 mm, r: 500 mm, held: 1}
        - {x: 10 mm, r: 500 mm}
        - {x: 10 mm, r: 0 mm}
      loads: [{x: 0 mm, r: 150 mm, direction: 0 deg, force: 1 kN}]
      low: 300 mm
      high: 400 mm
      angle: 60 deg
      probe: {x: 0 mm, r: 300 mm}
    # The closed form is that of a thin plate.
    tolerance: 0.5 %
    expect: {u: 0.070346 mm, held_x: -1 kN}

  - title: A wheel of our own, against CalculiX 2.20 with 58,957 nodes in three dimensions
    case: &wheel
      corners:
        - {x: -184 mm, r: 35 mm, held: 1}
        - {x: -184 mm, r: 92 mm}
        - {x: 354 mm, r: 92 mm, held: 1}
        - {x: 354 mm, r: 35 mm}
        - {x: 0 mm, r: 92 mm, body: 1}
        - {x: 0 mm, r: 128 mm, body: 1}
        - {x: 58 mm, r: 128 mm, body: 1, fillet: 45 mm}
        - {x: 58 mm, r: 400 mm, body: 1, fillet: 45 mm}
        - {x: 0 mm, r: 400 mm, body: 1}
        - {x: 0 mm, r: 440 mm, body: 1}
        - {x: 130 mm, r: 440 mm, body: 1}
        - {x: 130 mm, r: 400 mm, body: 1}
        - {x: 82 mm, r: 400 mm, body: 1, fillet: 45 mm}
        - {x: 82 mm, r: 128 mm, body: 1, fillet: 45 mm}
        - {x: 170 mm, r: 128 mm, body: 1}
        - {x: 170 mm, r: 92 mm, body: 1}
      loads:
        - {x: 65 mm, r: 440 mm, direction: -90 deg, force: 180 kN}
        - {x: 65 mm, r: 440 mm, direction: 180 deg, force: 55 kN}
      assessed: 1
      low: 129 mm
      high: 399 mm
      probe: {x: 0 mm, r: 400 mm}
    verdict: pass
    tolerance: 1 %
    expect: {peak: 243.8 MPa, u: -1.1875 mm, held_x: 55 kN, held_r: 180 kN}

  - title: The same at 180°
    case: *wheel
    set: {angle: 180 deg}
    tolerance: 1 %
    expect: {peak: 92.0 MPa}
