# How many cycles each swing is judged for: its own, and those of every swing that is at least as severe.
# So it makes no difference how a case divides its cycles among loads and duties.
format: 1
uses: [./11-duties]

axes:
  stroke: {title: Stroke, labels: [whole stroke]}
  swing:
    title: Swing
    join: [{each: [load]}, {each: [duty, load], label: "{duty}, {load}"}, {each: [stroke]}]

functions:
  range_used:
    title: Stress range over the range that the line for the most cycles allows
    arguments: [upper, lower]
    formula: >-
      0 if line_kind in ("own", "none")
      else (upper - lower) / (long_life_line(min(lower, tau_long_knee)) - min(lower, tau_long_knee))
    source: &counting {at: railcalc's own rule for counting cycles, basis: derived}
  cycles_from:
    title: Cycles of all swings that are at least this severe
    arguments: [severity, lighter]
    formula: sum(N_swing, over=swing, where=swing_severity >= severity and swing_on_lighter_bogie == lighter)
    source: *counting

values:
  stroke_cycled:
    title: Whether the spring cycles over its whole stroke
    formula: swings and full_stroke and count(over=load) > 0
    source: &given {at: what the case gives, basis: derived}
  load_severity:
    title: Severity of the swing about the load
    formula: worst_spring(max(range_used(tau_ko, tau_ku), over=route, where=on_route)) if swings else 0
    source: *counting
  duty_severity:
    title: Severity of the duty
    formula: worst_spring(max(range_used(tau_do, tau_du), over=route, where=on_route)) if at_load else 0
    source: *counting
  stroke_severity:
    title: Severity of the whole stroke
    formula: worst_spring(range_used(tau_high, tau_low)) if stroke_cycled else 0
    source: *counting
  swing_severity:
    title: Severity of the swing
    formula: join(load_severity, duty_severity, stroke_severity, over=swing)
    source: *counting
  swing_on_lighter_bogie:
    title: Whether the swing is that of a spring in the less loaded bogie
    formula: join(on_lighter_bogie, on_lighter_bogie, false, over=swing)
    source: *given
  N_swing:
    title: Cycles of the swing
    formula: join(N if swings else 0, N_duty if at_load else 0, N if stroke_cycled else 0, over=swing)
    source: *given
  N_load_counted:
    title: Cycles counted for the swing about the load
    formula: cycles_from(load_severity, on_lighter_bogie)
    source: *counting
  N_counted:
    title: Cycles counted for the duty
    formula: cycles_from(duty_severity, on_lighter_bogie) if at_load else 0
    source: *counting
  N_stroke_counted: {title: Cycles counted for the whole stroke, formula: "cycles_from(stroke_severity, false)", source: *counting}
  N_swing_counted:
    title: Cycles counted for the swing
    formula: join(N_load_counted, N_counted, N_stroke_counted, over=swing)
    source: *counting
  beyond_lines:
    title: Whether more cycles are counted than any Goodman line is given for
    formula: swing_severity > 0 and line_kind in ("hot", "cold") and N_swing_counted > (2e6 if forming == "hot" else 1e7)
    source: *counting
  # No endurance limit is assumed. The exponent 5 is on the safe side: between the two hot-coiled lines it is over 10.
  N_equivalent:
    title: Equivalent cycles on the Goodman line
    formula: N_swing_counted * swing_severity**5
    source: {at: "railcalc's own rule, an S-N curve with the exponent 5", basis: unverified}

validity:
  cycles_are_covered:
    when: beyond_lines and swing_severity <= 1
    require: N_equivalent <= (2e6 if forming == "hot" else 1e7)
    message: >-
      The cycles count once for each load and duty. Weighted by their stress ranges, they add up to more than the Goodman
      line is given for; divide them among the loads with spring.duties, or give spring.goodman for all of them
    source: *counting

not_assessed:
  no_line_for_all_cycles:
    when: any(beyond_lines, over=swing)
    message: >-
      Fatigue against a Goodman line for the cycles of all loads and duties together (none is known here, so the
      stress range is held to an estimate)

revisions:
  - since: 0.3.0
    of: [N_counted, N_duty_line, duty_line, line, tau_kO, tau_high_max, N_most, cycles_are_covered]
    why: >-
      The cycles of all swings that are at least as severe now count together, whichever load or duty they belong to.
      Beyond the cycles of the last Goodman line, a swing passes only well below that line.
