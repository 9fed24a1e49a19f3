format: 1
uses: [./stresses, ./limits]

axes:
  route: {title: Route, labels: [straight, curve]}

functions:
  goodman:
    title: Upper stress on the Goodman line
    arguments: [lower]
    formula: min(tau_0 + (tau_top - tau_0) * lower / tau_knee, tau_top)
    source: &goodman {ref: railbus-thesis, at: §3.2.5, basis: derived}

values:
  on_route:
    title: Whether the route is assessed
    formula: route == "straight" or s_Q > 0
    source: &table {ref: railbus-thesis, at: table 8, basis: printed}
  tau_km:
    title: Corrected mean stress
    formula: k * (tau if route == "straight" else tau_max)
    unit: MPa
    source: {ref: railbus-thesis, at: eq. 3.23, basis: printed}
  tau_ko: {title: Corrected upper stress, formula: (1 + k_dyn) * tau_km, unit: MPa, source: *table}
  tau_ku: {title: Corrected lower stress, formula: (1 - k_dyn) * tau_km, unit: MPa, source: *table}
  tau_kO: {title: Permissible upper stress, formula: goodman(tau_ku), unit: MPa, source: *goodman}
  tau_high:
    title: Highest corrected stress of the stroke
    formula: "max(tau_ko, over=(load, route), where=on_route)"
    unit: MPa
    source: *goodman
  tau_low:
    title: Lowest corrected stress of the stroke
    # With a single load, the stroke can only start from the free spring.
    formula: min(tau_ku, over=(load, route), where=on_route) if count(over=load) > 1 else 0
    unit: MPa
    source: *goodman
  tau_high_max: {title: Permissible upper stress of the stroke, formula: goodman(tau_low), unit: MPa, source: *goodman}

checks:
  fatigue: {title: Fatigue about each load, when: dynamic and on_route, require: tau_ko <= tau_kO, source: *goodman}
  stroke_fatigue:
    title: Fatigue over the whole stroke
    when: dynamic and full_stroke and count(over=load) > 0
    require: tau_high <= tau_high_max
    source: *goodman

not_assessed:
  static_spring: {when: not dynamic, message: "Fatigue (a static spring: no spring.cycles or spring.dynamic_factor)"}
  stroke_not_cycled:
    when: dynamic and not full_stroke and count(over=load) > 1
    message: Fatigue over the whole stroke from the lowest to the highest load (spring.full_stroke)
