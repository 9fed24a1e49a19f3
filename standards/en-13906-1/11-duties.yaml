# Further swings about the loads, each with its own amplitude and cycles.
format: 1
uses: [./10-fatigue, ./guards/11-duties]

axes:
  duty: {title: Duty, from: spring.duties, absent: optional}

inputs:
  duty_load:
    title: Load about which the duty swings
    from: spring.duties.*.load
    type: text
    default: each load
  k_duty:
    title: Amplitude as a share of the load
    from: spring.duties.*.dynamic_factor
    above: 0
    usual: 0.02..1
    hint: Or give the duty's force_amplitude or travel_amplitude.
  F_duty:
    title: Amplitude as a force
    from: spring.duties.*.force_amplitude
    unit: N
    above: 0
    usual: 0.0001..1e6
    usual_ratio: {to: P_max, range: 0.005..1}
  s_duty:
    title: Amplitude as a travel
    from: spring.duties.*.travel_amplitude
    unit: mm
    above: 0
    usual: 0.005..500
    usual_ratio: {to: s_max, range: 0.005..1}
  N_duty: {title: Cycles of the duty, from: spring.duties.*.cycles, at_least: 1, usual: 2e4..1e9}

functions:
  swing_to:
    title: Load at the upper (1) or the lower (−1) end of a duty's swing
    arguments: [side]
    formula: >-
      P + side * F_duty if given(F_duty) else force_at(length_at(P) - side * s_duty) if given(s_duty)
      else (1 + side * k_duty) * P
    source: &statics {at: statics, basis: derived}
  duty_stress:
    title: Corrected stress under a load of a duty
    arguments: [whole]
    formula: stress_under(force_on_spring(whole), whole / P if P > 0 else 1)
    source: &table {ref: railbus-thesis, at: table 8, basis: derived}

values:
  at_load:
    title: Whether the duty swings about this load
    formula: duty_load == "each load" or duty_load == load
    source: &given {at: what the case gives, basis: derived}
  P_do: {title: Upper load of the duty, formula: swing_to(1), unit: N, source: *statics}
  P_du: {title: Lower load of the duty, formula: swing_to(-1), unit: N, source: *statics}
  tau_do: {title: Corrected upper stress of the duty, formula: duty_stress(P_do), unit: MPa, source: *table}
  tau_du: {title: Corrected lower stress of the duty, formula: duty_stress(P_du), unit: MPa, source: *table}
  N_few:
    title: Cycles about this load in duties of up to 10⁵
    formula: sum(N_duty, over=duty, where=at_load and N_duty <= 1e5) + (N if swings and N <= 1e5 else 0)
    source: *given
  N_many:
    title: Cycles about this load in longer duties
    formula: sum(N_duty, over=duty, where=at_load and N_duty > 1e5) + (N if swings and N > 1e5 else 0)
    source: *given
  N_all: {title: Cycles about all loads together, formula: "sum(N_few + N_many, over=load)", source: *given}
  duty_line:
    title: Goodman line of the duty
    formula: line if at_load else line_kind
    source: &choice {at: the case or the table, basis: derived}
  N_duty_line:
    title: Cycles of the duty's hot-coiled line
    formula: 2e6 if N_duty > 1e5 else hot_cycles(N_counted)
    source: *choice
  tau_d_0:
    title: The duty's line at zero lower stress
    formula: intercept_of(duty_line, N_duty_line)
    unit: MPa
    source: *choice
  tau_d_top: {title: Plateau of the duty's line, formula: "plateau_of(duty_line, N_duty_line)", unit: MPa, source: *choice}
  tau_d_knee: {title: Knee of the duty's line, formula: "knee_of(duty_line, N_duty_line)", unit: MPa, source: *choice}
  tau_dO:
    title: Permissible upper stress of the duty
    formula: upper_on_line(tau_du, tau_d_0, tau_d_top, tau_d_knee)
    unit: MPa
    source: &goodman {ref: railbus-thesis, at: §3.2.5, basis: derived}

checks:
  duty_fatigue: {title: Fatigue in each duty, when: at_load and on_route, require: tau_do <= tau_dO, source: *goodman}

result_tables:
  duty_table: {title: Duties, when: at_load and on_route, columns: [P_du, P_do, N_counted, tau_du, tau_do, tau_dO]}

not_assessed:
  damage_not_summed:
    when: has_duties and N_all > max(N_duty, over=duty)
    message: The damage of several duties and loads added up (each is held against its own Goodman line)
  load_without_duty:
    when: has_duties and not swings and not all(any(at_load, over=duty), over=load)
    message: Fatigue about a load that none of spring.duties names
