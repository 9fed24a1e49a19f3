# Steel bodies of revolution, with the case's numbers handed straight to the model. Not a standard to sign by.
format: 1
id: elastic-body
title: An elastic body of revolution
uses: [./elastic-body-examples]

axes:
  corner: {title: Corner, from: corners, names: optional}
  load: {title: Load, from: loads, names: optional}
  face: {title: Face, numbers: 1..2}
  station: {title: Station, numbers: 1..100}

inputs:
  body: {title: Body of the corner, from: corners.*.body, type: integer, default: 0}
  x: {title: Axial place, from: corners.*.x, unit: mm}
  r: {title: Radius, from: corners.*.r, unit: mm}
  fillet: {title: Fillet, from: corners.*.fillet, unit: mm, default: 0 mm}
  held: {title: 1 if the next side is held, from: corners.*.held, type: integer, default: 0}
  at_x: {title: Axial place of the load, from: loads.*.x, unit: mm}
  at_r: {title: Radius of the load, from: loads.*.r, unit: mm}
  towards: {title: Direction from x towards r, from: loads.*.direction, unit: deg}
  round_by: {title: Angle round the axis, from: loads.*.angle, unit: deg, default: 0 deg}
  F: {title: Force, from: loads.*.force, unit: kN}
  interference: {title: Interference of each seat, from: interference, unit: mm, default: 0 mm}
  assessed: {title: Body to assess, from: assessed, type: integer, default: 0}
  low: {title: Lowest radius to assess, from: low, unit: mm}
  high: {title: Highest radius to assess, from: high, unit: mm}
  settled: {title: Tolerance of the refinement, from: tolerance, unit: MPa, default: 3.5 MPa}
  theta: {title: Angle at which results are read, from: angle, unit: deg, default: 0 deg}
  probe_x: {title: Axial place of the probe, from: probe.x, unit: mm, default: 0 mm}
  probe_r: {title: Radius of the probe, from: probe.r, unit: mm, default: 0 mm}

values:
  run:
    title: Number of the run
    formula: >-
      body_of_revolution(body=body, x=x, r=r, fillet=fillet, held=held, interference=interference, load_x=at_x,
      load_r=at_r, direction=towards, angle=round_by, force=F, modulus=unit("210 GPa"), poisson=0.3, assessed=assessed,
      assess_from=low, assess_to=high, tolerance=settled, over=(corner, load))
    source: &elasticity {at: linear elasticity, basis: derived}
  xs: {title: Axial place, formula: "station_x(of=run, face=face, station=station)", unit: mm, source: *elasticity}
  rs: {title: Radius, formula: "station_r(of=run, face=face, station=station)", unit: mm, source: *elasticity}
  along:
    title: Stress along the outline
    formula: stress_along(of=run, face=face, station=station, angle=theta)
    unit: MPa
    source: *elasticity
  around:
    title: Stress round the axis
    formula: stress_round(of=run, face=face, station=station, angle=theta)
    unit: MPa
    source: *elasticity
  shear:
    title: Shear between the two
    formula: stress_shear(of=run, face=face, station=station, angle=theta)
    unit: MPa
    source: *elasticity
  peak:
    title: Highest von Mises stress
    formula: max(sqrt(along**2 - along * around + around**2 + 3 * shear**2), over=(face, station))
    unit: MPa
    source: *elasticity
  u: {title: Axial shift, formula: "shift_x(of=run, x=probe_x, r=probe_r, angle=theta)", unit: mm, source: *elasticity}
  v: {title: Radial shift, formula: "shift_r(of=run, x=probe_x, r=probe_r, angle=theta)", unit: mm, source: *elasticity}
  held_x: {title: Axial reaction, formula: reaction_x(of=run), unit: kN, source: *elasticity}
  held_r: {title: Radial reaction at 0°, formula: reaction_r(of=run), unit: kN, source: *elasticity}
  p: {title: Mean pressure of the first seat, formula: "seat_pressure(of=run, body=1)", unit: MPa, source: *elasticity}
  p_end: {title: That of its last tenth, formula: "seat_pressure(of=run, body=1, start=0.9)", unit: MPa, source: *elasticity}
  hoop: {title: Hoop stress in its bore, formula: "seat_stress_round(of=run, body=1, outer=1)", unit: MPa, source: *elasticity}

validity:
  converged: {require: last_change(of=run) < settled, message: The run has not converged}

checks:
  strong: {title: Strength, require: peak <= unit("300 MPa"), source: {at: a made-up limit, basis: derived}}

results:
  - u
  - v
  - held_x
  - held_r
  - {value: p, when: interference > 0}
  - {value: p_end, when: interference > 0}
  - {value: hoop, when: interference > 0}

result_tables:
  stations: {title: Stations, columns: [xs, rs, along, around, shear]}
