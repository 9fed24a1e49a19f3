format: 1
id: crack-growth
title: Crack growth to an inspection interval (a teaching example)
standing:
  edition: A teaching example of railcalc's language
  basis: unverified
  note: It is no standard, and nothing may be signed by it.

axes:
  point: {title: Crack depth, steps: 60, between: [a_0, a_c], spacing: log, value: a, unit: mm}
  coarse: {title: Crack depth in half as many steps, steps: 30, between: [a_0, a_c], spacing: log, value: a_2, unit: mm}
  inspection: {title: Inspection, numbers: 1..chances}

inputs:
  d: {title: Diameter, from: shaft.diameter, unit: mm, above: 0, usual: 20..400}
  travel: {title: Distance for each load cycle, from: shaft.travel_per_cycle, unit: m, above: 0, usual: 0.5..8}
  S: {title: Tensile stress range, from: shaft.stress_range, unit: MPa, above: 0, usual: 5..400}
  S_max: {title: Highest stress, from: shaft.highest_stress, unit: MPa, above: 0, usual: 20..900}
  Y: {title: Geometry factor, from: crack.geometry_factor, above: 0, usual: 0.5..2}
  a_0: {title: Depth that an inspection may miss, from: crack.depth, unit: mm, above: 0, usual: 0.2..20}
  K_c: {title: Fracture toughness, from: crack.toughness, unit: MPa√m, above: 0, usual: 15..250}
  K_th: {title: Threshold of growth, from: crack.threshold, unit: MPa√m, above: 0, usual: 1..15}
  C: {title: Growth in one cycle at 1 MPa√m, from: crack.rate, unit: m, above: 0, usual: 1e-13..5e-11}
  m: {title: Exponent of the growth law, from: crack.exponent, above: 0, usual: 2..5}
  interval: {title: Distance between inspections, from: inspection.interval, unit: km, above: 0, usual: 1e3..9e5}
  chances: {title: Inspections within the life, from: inspection.chances, type: integer, at_least: 1, usual: 2..6}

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
  grows: {title: Whether the crack grows, formula: "intensity(S, a_0) >= K_th", source: *fracture}
  N: {title: Cycles to fracture, formula: "integral(1 / growth(a), a, over=point)", source: *paris}
  N_2: {title: The same in half as many steps, formula: "integral(1 / growth(a_2), a_2, over=coarse)", source: *paris}
  L: {title: Distance to fracture, formula: N * travel if grows else unlimited, unit: km, source: *paris}
  L_i:
    title: Distance at the inspection
    unit: km
    recurrence: {over: inspection, first: interval, next: L_i + interval}
    source: &plan {at: a plan made up for this example, basis: derived}

validity:
  # Trapezoids overstate this life, so the standard itself must see that its steps are fine enough.
  fine_enough:
    when: grows
    require: abs(N_2 - N) <= 0.01 * N
    message: The integral has not settled; use more steps

checks:
  stable: {title: The crack does not break the shaft at once, require: K_0 < K_c, source: *fracture}
  found_in_time: {title: The crack is inspected before it breaks the shaft, require: L_i <= L, source: *plan}

results: [a_c]

examples:
  - case: crack-case.yaml
    verdict: pass
