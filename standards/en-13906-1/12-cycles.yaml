# Each load cycle (a swing) is checked for its own number of cycles, plus those of all that are at least as severe.
# So it makes no difference how a case divides its cycles among loads and duties.
format: 1
uses: [./11-duties]

labels: {whole stroke: full stroke}

axes:
  stroke: {title: Stroke, labels: [whole stroke]}
  swing:
    title: Load cycle
    join: [{each: [load]}, {each: [duty, load], label: "{duty}, {load}"}, {each: [stroke]}]

functions:
  range_used:
    title: Stress range divided by the range permitted for the longest life
    arguments: [upper, lower]
    formula: >-
      0 if line_kind in ("own", "none")
      else (upper - lower) / (long_life_line(min(lower, tau_long_knee)) - min(lower, tau_long_knee))
    source: &counting {rule_of: railcalc, at: counting of cycles, basis: derived}
  cycles_from:
    title: Sum of all load cycles that are at least this severe
    arguments: [severity, lighter]
    formula: sum(N_swing, over=swing, where=swing_severity >= severity and swing_on_lighter_bogie == lighter)
    source: *counting

values:
  stroke_cycled:
    title: The spring cycles over its full stroke
    formula: swings and full_stroke and count(over=load) > 0
    source: &given {at: the inputs, basis: derived}
  load_severity:
    title: Severity of the load cycle at this load
    symbol: u_load
    formula: worst_spring(max(range_used(tau_ko, tau_ku), over=route, where=on_route)) if swings else 0
    source: *counting
  duty_severity:
    title: Severity of the duty
    symbol: u_duty
    formula: worst_spring(max(range_used(tau_do, tau_du), over=route, where=on_route)) if at_load else 0
    source: *counting
  stroke_severity:
    title: Severity of the full stroke
    symbol: u_stroke
    formula: worst_spring(range_used(tau_high, tau_low)) if stroke_cycled else 0
    source: *counting
  swing_severity:
    title: Severity of the load cycle
    symbol: u
    formula: join(load_severity, duty_severity, stroke_severity, over=swing)
    source: *counting
  swing_on_lighter_bogie:
    title: The load cycle belongs to the bogie with the lower load
    symbol: lighter_bogie
    formula: join(on_lighter_bogie, on_lighter_bogie, false, over=swing)
    source: *given
  N_swing:
    title: Number of these load cycles
    symbol: N_j
    formula: join(N if swings else 0, N_duty if at_load else 0, N if stroke_cycled else 0, over=swing)
    source: *given
  N_load_counted:
    title: Cycles counted at this load
    symbol: N_sum
    formula: cycles_from(load_severity, on_lighter_bogie)
    source: *counting
  N_counted:
    title: Cycles counted for the duty
    symbol: N_d_sum
    formula: cycles_from(duty_severity, on_lighter_bogie) if at_load else 0
    source: *counting
  N_stroke_counted:
    title: Cycles counted for the full stroke
    symbol: N_stroke
    formula: "cycles_from(stroke_severity, false)"
    source: *counting
  N_swing_counted:
    title: Number of load cycles that are at least as severe
    symbol: N_j_sum
    formula: join(N_load_counted, N_counted, N_stroke_counted, over=swing)
    source: *counting
  beyond_lines:
    title: More cycles are counted than any Goodman line covers
    symbol: cycles_exceed_Goodman_lines
    formula: >-
      swing_severity > 0 and line_kind in ("hot", "cold") and N_swing_counted > (2e6 if forming == "hot" else 1e7)
    source: *counting
  # No endurance limit is assumed. The exponent 5 is on the safe side: between the two hot-coiled lines it is over 10.
  N_equivalent:
    title: Equivalent number of cycles on the Goodman line
    symbol: N_eq
    formula: N_swing_counted * swing_severity**5
    source: {rule_of: railcalc, at: an S-N curve with the exponent 5, basis: unverified}

validity:
  cycles_are_covered:
    when: beyond_lines and swing_severity <= 1 and N_equivalent > (2e6 if forming == "hot" else 1e7)
    require: >-
      max(N_equivalent, over=swing, where=beyond_lines and swing_severity <= 1) <= (2e6 if forming == "hot" else 1e7)
    message: >-
      The highest equivalent number of cycles is more than the Goodman line covers. It is railcalc's estimate from the
      cycles of all loads and duties, weighted by the stress range. Divide the cycles among the loads (spring.duties),
      or give a Goodman line for all of them (spring.goodman)
    source: *counting

not_assessed:
  no_line_for_all_cycles:
    when: any(beyond_lines, over=swing)
    message: >-
      Fatigue under the cycles of all loads together. They are more than the fatigue data cover, so the verdict relies
      on railcalc's own unverified estimate
    help: To have it checked, give a Goodman line for all these cycles (spring.goodman).

revisions:
  - since: 0.3.0
    of: [N_counted, N_duty_line, duty_line, line, tau_kO, tau_high_max, N_most, cycles_are_covered]
    why: >-
      All load cycles that are at least as severe now count together, whichever load or duty they belong to. With more
      cycles than the last Goodman line covers, the stress range must be well below that line.
  - since: 0.5.0
    of: [cycles_are_covered]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
