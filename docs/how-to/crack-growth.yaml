format: 1
id: crack-growth
title: Crack growth to an inspection interval (a teaching example)
standing:
  edition: A teaching example of railcalc's language
  basis: unverified
  note: This is not a real standard. Do not use it to approve a design.

blocks:
  shaft: {title: Shaft and its stresses}
  crack: {title: Crack and material}
  inspection: {title: Inspection plan}

axes:
  point: {title: Crack depth, steps: 60, between: [a_0, a_c], spacing: log, value: a, unit: mm}
  coarse: {title: Crack depth in half as many steps, steps: 30, between: [a_0, a_c], spacing: log, value: a_2, unit: mm}
  inspection: {title: Inspection, numbers: 1..chances}

inputs:
  d:
    title: Shaft diameter
    help: Give the diameter of the shaft at the crack, from the drawing.
    from: shaft.diameter
    unit: mm
    above: 0
    usual: 20..400
  travel:
    title: Distance per load cycle
    help: This is the distance travelled in one load cycle. For a rotating axle, it is the circumference of the wheel.
    from: shaft.travel_per_cycle
    unit: m
    above: 0
    usual: 0.5..8
  S:
    title: Tensile stress range
    help: This is the tensile part of the stress range in one cycle, at the crack. Take it from the stress calculation.
    from: shaft.stress_range
    unit: MPa
    above: 0
    usual: 5..400
  S_max:
    title: Highest stress
    help: >-
      This is the highest tensile stress at the crack, from the stress calculation. It determines the critical depth.
    from: shaft.highest_stress
    unit: MPa
    above: 0
    usual: 20..900
  Y:
    title: Geometry factor
    help: >-
      This factor allows for the shape of the crack in the stress intensity. Take it from a handbook of fracture
      mechanics.
    from: crack.geometry_factor
    above: 0
    usual: 0.5..2
  a_0:
    title: Initial crack depth
    help: This is the depth of the largest crack that an inspection may miss, measured from the surface.
    from: crack.depth
    unit: mm
    above: 0
    usual: 0.2..20
  K_c:
    title: Fracture toughness
    help: This is the stress intensity at which the shaft breaks. Take it from tests of the material.
    from: crack.toughness
    unit: MPa√m
    above: 0
    usual: 15..250
  K_th:
    title: Threshold of crack growth
    help: >-
      A crack does not grow while the range of its stress intensity is below this value. Take it from tests of the
      material.
    from: crack.threshold
    unit: MPa√m
    above: 0
    usual: 1..15
  C:
    title: Coefficient of Paris's law
    help: This is the growth of the crack in one cycle, at a stress intensity range of 1 MPa√m.
    from: crack.rate
    unit: m
    above: 0
    usual: 1e-13..5e-11
  m:
    title: Exponent of Paris's law
    help: Take the exponent from the same tests as the coefficient.
    from: crack.exponent
    above: 0
    usual: 2..5
  interval:
    title: Distance between inspections
    help: Give the distance travelled from one inspection to the next, from the maintenance plan.
    from: inspection.interval
    unit: km
    above: 0
    usual: 1e3..9e5
  chances:
    title: Number of inspections
    symbol: n
    help: This is how many inspections must take place before the crack can break the shaft.
    from: inspection.chances
    type: integer
    at_least: 1
    usual: 2..6

functions:
  intensity:
    title: Stress intensity
    arguments: [stress, depth]
    formula: Y * stress * sqrt(pi * depth)
    source: &fracture {at: linear fracture mechanics, basis: derived}
  growth:
    title: Growth in one cycle
    arguments: [depth]
    formula: C * (intensity(S, depth) / unit("MPa√m")) ** m
    source: &paris {at: Paris's law, basis: derived}

values:
  a_c:
    title: Critical depth
    unit: mm
    root: {of: "intensity(S_max, a_c) == K_c", between: [a_0, d / 2]}
    source: *fracture
  K_0: {title: Highest stress intensity at the start, formula: "intensity(S_max, a_0)", unit: MPa√m}
  grows: {title: The crack grows, formula: "intensity(S, a_0) >= K_th", source: *fracture}
  N: {title: Cycles to fracture, formula: "integral(1 / growth(a), a, over=point)", source: *paris}
  N_2:
    title: Cycles to fracture, integrated in half as many steps
    formula: "integral(1 / growth(a_2), a_2, over=coarse)"
    source: *paris
  L: {title: Distance to fracture, formula: N * travel if grows else unlimited, unit: km, source: *paris}
  L_i:
    title: Distance at the inspection
    unit: km
    recurrence: {over: inspection, first: interval, next: L_i + interval}
    source: &plan {at: a plan made up for this example, basis: derived}

validity:
  # Trapezoids overstate this life, so the standard itself must check that its steps are fine enough.
  fine_enough:
    when: grows
    require: abs(N_2 - N) <= 0.01 * N
    message: The integral has not converged. Use more steps in the standard

checks:
  stable: {title: Stress intensity at the initial crack, require: K_0 < K_c, source: *fracture}
  found_in_time: {title: Inspection before the crack breaks the shaft, require: L_i <= L, source: *plan}

results: [a_c]

examples:
  - case: crack-case.yaml
    verdict: pass
