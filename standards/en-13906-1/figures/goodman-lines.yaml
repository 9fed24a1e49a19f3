# The lines and points of a Goodman diagram, for a single spring or for each spring of a nest.
format: 1
uses: [../12-cycles]

values:
  tau_from:
    title: Start of the stress scale
    value: 0 MPa
    source: &drawing {rule_of: railcalc, at: drawing, basis: derived}
  tau_lower: {title: Lower stress, formula: tau_from, unit: MPa, source: *drawing}
  tau_long_upper:
    title: Goodman line for 2·10⁶ cycles
    formula: long_life_line(tau_lower)
    unit: MPa
    source: *drawing
  tau_short_knee: {title: Knee of the line for 10⁵ cycles, formula: "knee_of(line, 1e5)", unit: MPa, source: *drawing}
  tau_short_upper:
    title: Goodman line for 10⁵ cycles
    formula: upper_on_line(tau_lower, intercept_of(line, 1e5), plateau_of(line, 1e5), tau_short_knee)
    unit: MPa
    source: *drawing
  tau_u_point:
    title: Lower stress of the load cycle
    formula: join(tau_ku, tau_du, tau_low, over=swing)
    unit: MPa
    source: *drawing
  tau_o_point:
    title: Upper stress of the load cycle
    formula: join(tau_ko, tau_do, tau_high, over=swing)
    unit: MPa
    source: *drawing
  is_point:
    title: The load cycle is checked
    formula: join(swings, at_load, stroke_cycled, over=swing) and on_route
    source: *drawing
  is_short_point:
    title: The load cycle is checked against the line for 10⁵ cycles
    formula: >-
      is_point and line == "hot" and join(short_life and N_load_counted <= 1e5, N_duty_line == 1e5,
      short_life and N_stroke_counted <= 1e5, over=swing)
    source: *drawing
  is_long_point:
    title: The load cycle is checked against the line for 2·10⁶ cycles
    formula: is_point and line == "hot" and not is_short_point
    source: *drawing
  has_short_line:
    title: The line for 10⁵ cycles is used
    formula: any(is_short_point, over=(swing, route))
    source: *drawing
  has_long_line:
    title: The line for 2·10⁶ cycles is used
    formula: any(is_long_point, over=(swing, route))
    source: *drawing

bookkeeping: all
