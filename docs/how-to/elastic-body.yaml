# Steel bodies of revolution. The case's numbers go straight to the model. Do not use this to approve a design.
format: 1
id: elastic-body
title: An elastic body of revolution
uses: [./elastic-body-examples]

blocks:
  corners: {title: Corners of the outline, help: List the corners of each body in order around its outline.}
  loads: {title: Point loads}
  probe: {title: Point for the displacements}

axes:
  corner: {title: Corner, from: corners, names: optional}
  load: {title: Load, from: loads, names: optional}
  face: {title: Face, numbers: 1..2}
  station: {title: Surface point, numbers: 1..100}

inputs:
  body:
    title: Body of the corner
    help: Give the number of the body to which this corner belongs. The innermost body is 0.
    from: corners.*.body
    type: integer
    default: 0
  x:
    title: Axial position of the corner
    help: Measure along the axis of rotation. Use the same origin for all corners and loads.
    from: corners.*.x
    unit: mm
  r:
    title: Radius of the corner
    help: Measure from the axis of rotation to the corner.
    from: corners.*.r
    unit: mm
  fillet:
    title: Fillet radius
    help: Give the radius that rounds this corner, from the drawing.
    from: corners.*.fillet
    unit: mm
    default: 0 mm
  held:
    title: Fixed side
    help: Give 1 if the side from this corner to the next is fixed, and 0 if it is free.
    from: corners.*.held
    type: integer
    default: 0
  at_x:
    title: Axial position of the load
    symbol: x_F
    help: Measure along the axis of rotation, from the same origin as the corners.
    from: loads.*.x
    unit: mm
  at_r:
    title: Radius of the load
    symbol: r_F
    help: Measure from the axis of rotation to the point where the force acts.
    from: loads.*.r
    unit: mm
  towards:
    title: Direction of the load
    symbol: alpha
    help: At 0° the force points along the axis, towards higher positions. At 90° it points away from the axis.
    from: loads.*.direction
    unit: deg
  round_by:
    title: Angular position of the load
    symbol: theta_F
    help: This is the angle around the axis at which the force acts.
    from: loads.*.angle
    unit: deg
    default: 0 deg
  F:
    title: Force
    help: Give the size of the force that acts at this point.
    from: loads.*.force
    unit: kN
  interference:
    title: Interference of each seat
    symbol: delta
    help: This is the amount by which the diameter of a seat exceeds that of the bore before assembly.
    from: interference
    unit: mm
    default: 0 mm
  assessed:
    title: Body to assess
    help: Give the number of the body whose stresses are checked.
    from: assessed
    type: integer
    default: 0
  low:
    title: Smallest radius to assess
    symbol: r_min
    help: Stresses are checked only from this radius outwards.
    from: low
    unit: mm
  high:
    title: Largest radius to assess
    symbol: r_max
    help: Stresses are checked only up to this radius.
    from: high
    unit: mm
  settled:
    title: Tolerance of the mesh refinement
    symbol: sigma_tol
    help: The mesh is refined until the stresses change by less than this value.
    from: tolerance
    unit: MPa
    default: 3.5 MPa
  theta:
    title: Angular position of the results
    help: This is the angle around the axis at which stresses and displacements are read.
    from: angle
    unit: deg
    default: 0 deg
  probe_x:
    title: Axial position of the probe
    symbol: x_p
    help: The probe is the point whose displacement is reported. Measure from the same origin as the corners.
    from: probe.x
    unit: mm
    default: 0 mm
  probe_r:
    title: Radius of the probe
    symbol: r_p
    help: Measure from the axis of rotation to the point whose displacement is reported.
    from: probe.r
    unit: mm
    default: 0 mm

values:
  run:
    title: Finite-element model
    formula: >-
      body_of_revolution(body=body, x=x, r=r, fillet=fillet, held=held, interference=interference, load_x=at_x,
      load_r=at_r, direction=towards, angle=round_by, force=F, modulus=unit("210 GPa"), poisson=0.3, assessed=assessed,
      assess_from=low, assess_to=high, tolerance=settled, over=(corner, load))
    source: &elasticity {at: linear elasticity, basis: derived}
  xs:
    title: Axial position
    symbol: x_s
    formula: "station_x(of=run, face=face, station=station)"
    unit: mm
    source: *elasticity
  rs:
    title: Radius
    symbol: r_s
    formula: "station_r(of=run, face=face, station=station)"
    unit: mm
    source: *elasticity
  along:
    title: Stress along the outline
    symbol: sigma_s
    formula: stress_along(of=run, face=face, station=station, angle=theta)
    unit: MPa
    source: *elasticity
  around:
    title: Circumferential stress
    symbol: sigma_theta
    formula: stress_round(of=run, face=face, station=station, angle=theta)
    unit: MPa
    source: *elasticity
  shear:
    title: Shear stress in the surface
    symbol: tau
    formula: stress_shear(of=run, face=face, station=station, angle=theta)
    unit: MPa
    source: *elasticity
  peak:
    title: Highest von Mises stress
    symbol: sigma_max
    formula: max(sqrt(along**2 - along * around + around**2 + 3 * shear**2), over=(face, station))
    unit: MPa
    source: *elasticity
  u:
    title: Axial displacement
    formula: "shift_x(of=run, x=probe_x, r=probe_r, angle=theta)"
    unit: mm
    source: *elasticity
  v:
    title: Radial displacement
    formula: "shift_r(of=run, x=probe_x, r=probe_r, angle=theta)"
    unit: mm
    source: *elasticity
  held_x: {title: Axial reaction, symbol: R_x, formula: reaction_x(of=run), unit: kN, source: *elasticity}
  held_r: {title: Radial reaction at 0°, symbol: R_r, formula: reaction_r(of=run), unit: kN, source: *elasticity}
  p: {title: Mean pressure of the first seat, formula: "seat_pressure(of=run, body=1)", unit: MPa, source: *elasticity}
  p_end:
    title: Mean pressure on the last tenth of the first seat
    formula: "seat_pressure(of=run, body=1, start=0.9)"
    unit: MPa
    source: *elasticity
  hoop:
    title: Hoop stress in the bore of the first seat
    symbol: sigma_hoop
    formula: "seat_stress_round(of=run, body=1, outer=1)"
    unit: MPa
    source: *elasticity

validity:
  converged:
    require: last_change(of=run) < settled
    message: The finite-element model has not converged. Check the outline for sharp corners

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
  stations: {title: Stresses along the surface, columns: [xs, rs, along, around, shear]}
