# The load P on the spring, or on a whole nest, and the most that it reaches.
format: 1
uses: [common/spring/service, ./guards/03-loading]

inputs:
  L_stop:
    title: Length at the stop
    from: spring.stop_length
    unit: mm
    above: 0
    usual: 0.3..2000

values:
  own_line:
    title: Whether the case gives its own Goodman line
    formula: given(tau_0_own) or given(tau_top_own) or given(tau_knee_own)
    source: &duty {at: what the case gives, basis: derived}
  has_duties: {title: Whether the case lists duties, formula: count(over=duty) > 0, source: *duty}
  swings:
    title: Whether every load swings by the dynamic factor
    formula: >-
      given(N) or given("suspension") or (given(k_dyn) and k_dyn > 0) or (given(full_stroke) and full_stroke)
      or (any_own_line and not has_duties)
    source: *duty
  dynamic: {title: Whether the spring is loaded dynamically, formula: swings or has_duties, source: *duty}
  has_stop: {title: Whether there is a stop, formula: given(F_stop) or given(L_stop), source: *duty}
  P_stop:
    title: Load at the stop
    formula: F_stop if given(F_stop) else force_at(L_stop)
    unit: N
    source: &highest {ref: railbus-thesis, at: eq. 3.18–3.19, basis: derived}
  P_max: {title: Highest load, formula: "max(P, over=load, otherwise=0)", unit: N, source: *highest}
  P_peak:
    title: Highest load with its swing
    formula: >-
      max((1 + k_dyn) * P_max if swings else P_max, max(P_do, over=(duty, load), where=at_load, otherwise=0))
    unit: N
    source: *highest
  F_n:
    title: Highest force
    unit: N
    source: *highest
    cases:
      - {when: has_stop and P_max <= P_stop, formula: force_on_spring(P_stop)}
      - otherwise: force_on_spring(P_peak)
  L_unloaded: {title: Length without load, formula: length_at(unit("0 N")), unit: mm, source: *highest}
  s_max: {title: Travel to the highest load, formula: L_unloaded - length_at(P_max), unit: mm, source: *highest}

not_assessed:
  stop_not_given: {when: not has_stop, message: Travel to a stop (no spring.stop_force or spring.stop_length)}
