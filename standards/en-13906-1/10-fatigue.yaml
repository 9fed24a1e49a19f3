format: 1
uses: [./05-stresses, ./09-goodman]

axes:
  route: {title: Route, labels: [straight, curve]}

functions:
  # As in the source, the stress from the lateral force varies in the same ratio as the load.
  stress_under:
    title: Corrected stress at the top or bottom of a load cycle
    symbol: tau_cycle
    arguments: [force, ratio]
    formula: >-
      0 if force <= 0 else k * torsion(force) if route == "straight"
      else k * sideways_stress(force, ratio * max(R_Q, 0) * s_Q_load, L, s_Q_load)
    source: {ref: railbus-thesis, at: table 8, basis: derived}

values:
  on_route:
    title: The spring is checked on this route
    symbol: route_checked
    formula: route == "straight" or s_Q_highest > 0
    source: {ref: railbus-thesis, at: table 8, basis: printed}
  tau_km:
    title: Corrected mean stress
    formula: k * (tau if route == "straight" else tau_max)
    unit: MPa
    source: {ref: railbus-thesis, at: eq. 3.23, basis: printed}
  tau_kO:
    title: Permissible upper stress
    unit: MPa
    source: &goodman {ref: railbus-thesis, at: §3.2.5, basis: derived}
    cases:
      - {when: short_life and N_load_counted > 1e5, formula: long_life_line(tau_ku)}
      - otherwise: goodman(tau_ku)
  tau_high:
    title: Highest corrected stress of the full stroke
    formula: "max(tau_ko, over=(load, route), where=on_route)"
    unit: MPa
    source: *goodman
  tau_low:
    title: Lowest corrected stress of the full stroke
    formula: min(tau_ku, over=(load, route), where=on_route) if min(P, over=load) < P_max else 0
    unit: MPa
    source: *goodman
  tau_high_max:
    title: Permissible upper stress of the full stroke
    unit: MPa
    source: *goodman
    cases:
      - {when: short_life and N_stroke_counted > 1e5, formula: long_life_line(tau_low)}
      - otherwise: goodman(tau_low)
  short_life:
    title: The given number of load cycles alone allows the Goodman line for 10⁵ cycles
    formula: line == "hot" and N_line == 1e5
    source: {at: the inputs and the tables, basis: derived}
  stroke_would_fail:
    title: The spring would fail if it cycled over its full stroke
    symbol: full_stroke_fails
    formula: >-
      swings and not full_stroke and count(over=load) > 1 and worst_spring(tau_high / goodman(tau_low) if line_kind !=
      "none" else 0) > 1
    source: *goodman

checks:
  fatigue: {title: Fatigue at each load, when: swings and on_route, require: tau_ko <= tau_kO, source: *goodman}
  stroke_fatigue:
    title: Fatigue over the full stroke
    when: stroke_cycled
    require: tau_high <= tau_high_max
    source: *goodman

result_tables:
  fatigue_table:
    title: Fatigue stresses at each load
    when: swings and on_route
    columns: [N_load_counted, tau_km, tau_ko, tau_ku, tau_kO]

not_assessed:
  static_spring:
    when: not dynamic
    keys: [spring.cycles]
    message: Fatigue
    help: >-
      The load is taken to be static. To have fatigue checked, give the number of load cycles (spring.cycles) and the
      dynamic factor (spring.dynamic_factor).
  stroke_not_cycled:
    when: dynamic and not (swings and full_stroke) and count(over=load) > 1 and not stroke_would_fail
    keys: [spring.full_stroke]
    message: Fatigue from cycling between the lowest and highest load, which is assumed not to occur
    help: >-
      To have it checked, say that the spring cycles over its full stroke (spring.full_stroke), and give the number of
      load cycles (spring.cycles).
  stroke_not_cycled_fails:
    when: stroke_would_fail
    keys: [spring.full_stroke]
    would_fail: true
    message: The spring fails if it cycles between its lowest and highest load. The verdict assumes that it does not
    help: To have it checked, say that the spring cycles over its full stroke (spring.full_stroke).

bookkeeping: [stroke_would_fail]

revisions:
  - since: 0.3.0
    of: [tau_low]
    why: A load that is listed twice gives the same stroke as that load listed once.
  - since: 0.5.0
    of: [stroke_not_cycled, stroke_not_cycled_fails, stroke_would_fail]
    why: The verdict says so if the full stroke is not checked, but would fail.
