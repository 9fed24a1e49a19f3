# A duty is a further oscillation about the loads, with its own amplitude and number of cycles.
format: 1
uses: [./10-fatigue, ./guards/11-duties]

blocks:
  spring.duties:
    title: Fatigue duties
    help: >-
      A duty is an oscillation about a static load, with its own amplitude and number of cycles. List one for each kind
      of service, such as normal running and passing over points.

axes:
  duty: {title: Duty, from: spring.duties, absent: optional}

inputs:
  duty_load:
    title: Load to which the duty applies
    symbol: load
    help: >-
      Give the name of the static load about which the spring oscillates in this duty. Leave it out to apply the duty to
      each load.
    from: spring.duties.*.load
    type: text
    default: each load
  k_duty:
    title: Dynamic factor of the duty
    help: >-
      This is the amplitude divided by the static load: 0.2 means ±20 %. You may give the amplitude as a force
      (force_amplitude) or as a travel (travel_amplitude) instead.
    from: spring.duties.*.dynamic_factor
    above: 0
    usual: 0.02..1
  F_duty:
    title: Force amplitude of the duty
    help: >-
      This is half the range between the lowest and the highest force, on one spring or on one whole nest. Give only one
      kind of amplitude for a duty.
    from: spring.duties.*.force_amplitude
    unit: N
    above: 0
    usual: 0.0001..1e6
    usual_ratio: {to: P_max, range: 0.005..1}
  s_duty:
    title: Travel amplitude of the duty
    help: >-
      This is half the range between the shortest and the longest length of the spring, without any pad. Give only one
      kind of amplitude for a duty.
    from: spring.duties.*.travel_amplitude
    unit: mm
    above: 0
    usual: 0.005..500
    usual_ratio: {to: s_max, range: 0.005..1}
  N_duty:
    title: Number of cycles of the duty
    help: >-
      Give the number of cycles of this duty in the life of the spring. It is counted once for each load to which the
      duty applies.
    from: spring.duties.*.cycles
    at_least: 1
    usual: 2e4..1e9

functions:
  swing_to:
    title: Load at the top (+1) or bottom (−1) of a duty's load cycle
    symbol: P_cycle
    arguments: [side]
    formula: >-
      P + side * F_duty if given(F_duty) else force_at(L_static - side * s_duty) if given(s_duty)
      else (1 + side * k_duty) * P
    source: &statics {at: statics, basis: derived}
  duty_stress:
    title: Corrected stress under a load of a duty
    symbol: tau_duty
    arguments: [force, whole]
    formula: stress_under(force, whole / P if P > 0 else 1)
    source: &table {ref: railbus-thesis, at: table 8, basis: derived}

values:
  at_load:
    title: The duty applies to this load
    symbol: duty_applies
    formula: duty_load == "each load" or duty_load == load
    source: &given {at: the inputs, basis: derived}
  L_static: {title: Length under the static load, formula: length_at(P), unit: mm, source: *statics}
  P_do: {title: Upper load of the duty, formula: swing_to(1), unit: N, source: *statics}
  P_du: {title: Lower load of the duty, formula: swing_to(-1), unit: N, source: *statics}
  F_do: {title: Upper spring force of the duty, formula: force_on_spring(P_do), unit: N, source: *statics}
  F_du: {title: Lower spring force of the duty, formula: force_on_spring(P_du), unit: N, source: *statics}
  tau_do: {title: Corrected upper stress of the duty, formula: "duty_stress(F_do, P_do)", unit: MPa, source: *table}
  tau_du: {title: Corrected lower stress of the duty, formula: "duty_stress(F_du, P_du)", unit: MPa, source: *table}
  N_few:
    title: Cycles at this load, in duties of up to 10⁵ cycles
    formula: sum(N_duty, over=duty, where=at_load and N_duty <= 1e5) + (N if swings and N <= 1e5 else 0)
    source: *given
  N_many:
    title: Cycles at this load, in duties of more than 10⁵ cycles
    formula: sum(N_duty, over=duty, where=at_load and N_duty > 1e5) + (N if swings and N > 1e5 else 0)
    source: *given
  N_all: {title: Cycles at all loads together, formula: "sum(N_few + N_many, over=load)", source: *given}
  duty_line:
    title: Goodman line of the duty
    symbol: Goodman_line
    formula: line if at_load else line_kind
    source: &choice {at: the inputs and the tables, basis: derived}
  N_duty_line:
    title: Number of cycles of the duty's Goodman line
    symbol: N_d_line
    formula: 2e6 if N_duty > 1e5 else hot_cycles(N_counted)
    source: *choice
  tau_d_0:
    title: Intercept of the duty's Goodman line
    formula: intercept_of(duty_line, N_duty_line)
    unit: MPa
    source: *choice
  tau_d_top:
    title: Plateau of the duty's Goodman line
    formula: "plateau_of(duty_line, N_duty_line)"
    unit: MPa
    source: *choice
  tau_d_knee:
    title: Lower stress at the knee of the duty's Goodman line
    formula: "knee_of(duty_line, N_duty_line)"
    unit: MPa
    source: *choice
  tau_dO:
    title: Permissible upper stress of the duty
    formula: upper_on_line(tau_du, tau_d_0, tau_d_top, tau_d_knee)
    unit: MPa
    source: &goodman {ref: railbus-thesis, at: §3.2.5, basis: derived}

checks:
  duty_fatigue: {title: Fatigue in each duty, when: at_load and on_route, require: tau_do <= tau_dO, source: *goodman}

result_tables:
  duty_table:
    title: Loads and fatigue stresses in each duty
    when: at_load and on_route
    columns: [P_du, P_do, N_counted, tau_du, tau_do, tau_dO]

not_assessed:
  damage_not_summed:
    when: has_duties and N_all > max(N_duty, over=duty)
    message: Cumulative fatigue damage of several duties and loads
    help: Each duty is compared with its own Goodman line. The damage is not added up.
  load_without_duty:
    when: has_duties and not swings and not all(any(at_load, over=duty), over=load)
    message: Fatigue at a load that has no duty
    help: To have it checked, add a duty for that load (spring.duties).
