# The unloaded spring, its force against its length, and the order of its calculation.
format: 1

axes:
  half_turn: {title: Half turn, numbers: 0..120}
  extreme: {title: End of the spring characteristic, labels: [free, solid]}

values:
  L_seat:
    title: Length from the lower seat
    value: 0 mm
    source: &drawing {rule_of: railcalc, at: drawing, basis: derived}
  x_wire:
    title: Length from the lower seat
    formula: >-
      d / 2 + (L_c - d) * half_turn / (2 * n_t)
      + (L0 - L_c) * min(max((half_turn / 2 - (n_t - n) / 2) / n, 0), 1)
    unit: mm
    source: *drawing
  y_wire: {title: Distance from the axis, formula: D / 2 * cos(pi * half_turn), unit: mm, source: *drawing}
  L_extreme: {title: Length, formula: L0 if extreme == "free" else L_c, unit: mm, source: *drawing}
  F_extreme: {title: Spring force, formula: R * (L0 - L_extreme), unit: N, source: *drawing}

figures:
  spring_outline:
    title: The unloaded spring to scale, with its lengths in mm
    when: n_t <= 60
    to_scale: true
    cover: true
    layers:
      - {kind: line, x: x_wire, y: y_wire, along: [half_turn], when: half_turn <= 2 * n_t}
      - {kind: circles, x: x_wire, y: y_wire, show: d, when: half_turn <= 2 * n_t}
      - {kind: dimensions, x: L_seat, to: L_c, prefix: "L_c = "}
      - {kind: dimensions, x: L_seat, to: L_min, prefix: "L_min = "}
      - {kind: dimensions, x: L_seat, to: L0, prefix: "L0 = "}
  force_line:
    title: Spring force against length
    layers:
      - {kind: line, x: L_extreme, y: F_extreme, along: [extreme], title: Spring characteristic}
      - {kind: points, x: L, y: F, title: Loads}
      - {kind: points, x: L_min, y: F_n}
      - {kind: marks, x: L_n}

chapters:
  rate: {title: Spring rate, values: [R]}
  loads: {title: Loads, values: [F, F_n]}
  lengths: {title: Lengths, values: [L0, L, L_min, L_c, L_n]}
  stresses: {title: Stresses, values: [tau, tau_c, tau_max, tau_ko, tau_ku, tau_do, tau_du]}
  limits: {title: Limits, values: [tau_c_max, tau_kO, tau_dO, s_K]}

bookkeeping: [moduli_known, wire_kind, loose, engaging, any_own_line, own_line, has_duties, swings, dynamic, has_stop,
  on_route, at_load, line, line_kind, duty_line, peak_is_shown, highest_is_beyond_loads, short_life, stroke_cycled,
  on_lighter_bogie, swing_on_lighter_bogie, load_severity, duty_severity, stroke_severity, swing_severity, N_swing,
  N_swing_counted, N_equivalent, beyond_lines]
