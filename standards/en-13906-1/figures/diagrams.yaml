format: 1
uses: [../10-fatigue, ../06-highest-force, ../07-stability]

values:
  tau_from: {title: Start of the stress scale, value: 0 MPa, source: &drawing {at: drawing, basis: derived}}
  tau_lower: {title: Lower stress, formula: tau_from, unit: MPa, source: *drawing}
  tau_upper: {title: Goodman line, formula: goodman(tau_lower), unit: MPa, source: *drawing}
  tau_middle: {title: Mean stress, formula: (tau_lower + tau_upper) / 2, unit: MPa, source: *drawing}
  tau_long_upper: {title: Goodman line for 2·10⁶ cycles, formula: long_life_line(tau_lower), unit: MPa, source: *drawing}
  tau_long_middle: {title: Mean stress, formula: (tau_lower + tau_long_upper) / 2, unit: MPa, source: *drawing}
  both_lines:
    title: Whether some loads take the line for 2·10⁶ cycles, although spring.cycles is at most 10⁵
    formula: short_life and any(N_load_counted > 1e5, over=load)
    source: *drawing
  lam_from:
    title: Least slenderness that can buckle
    formula: pi * sqrt((1 - gamma) / (0.5 + gamma))
    source: *drawing
  lam_until: {title: End of the slenderness scale, formula: "max(10, 1.1 * lam_K)", source: *drawing}

figures:
  goodman_diagram:
    title: Goodman diagram
    when: swings
    layers:
      - {kind: curve, x: tau_lower, y: tau_upper, from: tau_from, until: tau_top, steps: [tau_knee]}
      - {kind: curve, x: tau_lower, y: tau_long_upper, from: tau_from, until: tau_top, steps: [tau_long_knee], when: both_lines}
      - {kind: curve, x: tau_lower, y: tau_lower, from: tau_from, until: tau_top}
      - {kind: points, x: tau_ku, y: tau_ko, when: on_route}
  smith_diagram:
    title: Smith diagram
    when: swings
    layers:
      - {kind: curve, vary: tau_lower, x: tau_middle, y: tau_upper, from: tau_from, until: tau_top, steps: [tau_knee]}
      - {kind: curve, vary: tau_lower, x: tau_middle, y: tau_lower, from: tau_from, until: tau_top, steps: [tau_knee]}
      - kind: curve
        vary: tau_lower
        x: tau_long_middle
        y: tau_long_upper
        from: tau_from
        until: tau_top
        steps: [tau_long_knee]
        when: both_lines
      - {kind: points, x: tau_km, y: tau_ko, when: on_route}
      - {kind: points, x: tau_km, y: tau_ku, when: on_route}
  buckling_chart:
    title: Buckling chart
    layers:
      - {kind: curve, x: lam_K, y: xi_K, from: lam_from, until: lam_until}
      - {kind: points, x: lam_K, y: xi_n}
      - {kind: points, x: lam_K, y: xi}
