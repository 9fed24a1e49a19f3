# The Goodman diagram of a single spring, with one panel for each spring of the nest.
format: 1
within: ../standard
uses: [../../en-13906-1/figures/goodman-lines]

figures:
  goodman_diagram:
    title: Goodman diagram. Each point is a load cycle, and must not lie above its Goodman line
    panels: spring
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
