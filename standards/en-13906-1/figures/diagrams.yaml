format: 1
uses: [../10-fatigue, ../06-highest-force, ../07-stability, ./goodman-lines]

values:
  tau_upper:
    title: Goodman line
    formula: goodman(tau_lower)
    unit: MPa
    source: &drawing {rule_of: railcalc, at: drawing, basis: derived}
  tau_middle: {title: Mean stress, formula: (tau_lower + tau_upper) / 2, unit: MPa, source: *drawing}
  tau_long_middle: {title: Mean stress, formula: (tau_lower + tau_long_upper) / 2, unit: MPa, source: *drawing}
  both_lines:
    title: Some loads need the line for 2·10⁶ cycles, although the case gives at most 10⁵ cycles
    formula: short_life and any(N_load_counted > 1e5, over=load)
    source: *drawing
  lam_from:
    title: Lowest slenderness at which a spring can buckle
    formula: pi * sqrt((1 - gamma) / (0.5 + gamma))
    source: *drawing
  lam_until: {title: End of the slenderness scale, formula: "max(10, 1.1 * lam_K)", source: *drawing}

figures:
  goodman_diagram:
    title: Goodman diagram. Each point is a load cycle, and must not lie above its Goodman line
    when: dynamic
    y_title: Upper stress
    layers:
      - kind: curve
        title: For 2·10⁶ cycles
        x: tau_lower
        y: tau_long_upper
        from: tau_from
        until: tau_long_top
        steps: [tau_long_knee]
        when: has_long_line and tau_lower <= tau_long_top
      - kind: curve
        title: For 10⁵ cycles
        x: tau_lower
        y: tau_short_upper
        from: tau_from
        until: tau_long_top
        steps: [tau_short_knee]
        when: has_short_line and tau_lower <= tau_long_top
      - kind: curve
        title: Goodman line
        x: tau_lower
        y: tau_long_upper
        from: tau_from
        until: tau_long_top
        steps: [tau_long_knee]
        when: line != "hot" and tau_lower <= tau_long_top
      - kind: curve
        title: Static load (upper stress = lower stress)
        x: tau_lower
        y: tau_lower
        from: tau_from
        until: tau_long_top
        when: tau_lower <= tau_long_top
      - {kind: points, title: For 2·10⁶ cycles, x: tau_u_point, y: tau_o_point, when: is_long_point}
      - {kind: points, title: For 10⁵ cycles, x: tau_u_point, y: tau_o_point, when: is_short_point}
      - {kind: points, title: Load cycles, x: tau_u_point, y: tau_o_point, when: is_point and line != "hot"}
  smith_diagram:
    title: Smith diagram
    y_title: Stress
    when: swings
    layers:
      - kind: curve
        title: Limits of the stress
        vary: tau_lower
        x: tau_middle
        y: tau_upper
        from: tau_from
        until: tau_top
        steps: [tau_knee]
      - kind: curve
        title: Limits of the stress
        vary: tau_lower
        x: tau_middle
        y: tau_lower
        from: tau_from
        until: tau_top
        steps: [tau_knee]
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
    title: Buckling chart. The spring buckles above the line
    y_title: Deflection / free length
    layers:
      - {kind: curve, x: lam_K, y: xi_K, from: lam_from, until: lam_until, title: Buckling limit}
      - {kind: points, x: lam_K, y: xi_n, title: At the highest force}
      - {kind: points, x: lam_K, y: xi, title: At the loads}
