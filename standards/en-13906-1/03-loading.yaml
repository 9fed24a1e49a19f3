# The load P on the spring, or on a whole nest, and its highest value.
format: 1
uses: [common/spring/service, ./guards/03-loading]

inputs:
  L_stop:
    title: Length at the bump stop
    help: >-
      This is the length of the spring between its seats when the suspension reaches its stop. Take it from the assembly
      drawing. Give either this length or the force at the stop.
    from: spring.stop_length
    unit: mm
    above: 0
    usual: 0.3..2000

values:
  own_line:
    title: The case gives its own Goodman line
    symbol: Goodman_line_given
    formula: given(tau_0_own) or given(tau_top_own) or given(tau_knee_own)
    source: &duty {at: the inputs, basis: derived}
  has_duties: {title: The case lists duties, symbol: duties_given, formula: count(over=duty) > 0, source: *duty}
  swings:
    title: The dynamic factor applies to every load
    symbol: loads_oscillate
    formula: >-
      given(N) or given("suspension") or (given(k_dyn) and k_dyn > 0) or (given(full_stroke) and full_stroke)
      or (any_own_line and not has_duties)
    source: *duty
  dynamic: {title: The spring is loaded dynamically, formula: swings or has_duties, source: *duty}
  has_stop:
    title: The case gives a bump stop
    symbol: stop_given
    formula: given(F_stop) or given(L_stop)
    source: *duty
  P_stop:
    title: Load at the bump stop
    formula: F_stop if given(F_stop) else force_at(L_stop)
    unit: N
    source: &highest {ref: railbus-thesis, at: eq. 3.18–3.19, basis: derived}
  P_max: {title: Highest static load, formula: "max(P, over=load, otherwise=0)", unit: N, source: *highest}
  P_peak:
    title: Highest load including its dynamic part
    formula: >-
      max((1 + k_dyn) * P_max if swings else P_max, max(P_do, over=(duty, load), where=at_load, otherwise=0))
    unit: N
    source: *highest
  F_n:
    title: Highest spring force
    unit: N
    source: *highest
    cases:
      - {when: has_stop and P_max <= P_stop, formula: force_on_spring(P_stop)}
      - otherwise: force_on_spring(P_peak)
  L_unloaded: {title: Length without load, symbol: L_free, formula: length_at(unit("0 N")), unit: mm, source: *highest}
  s_max:
    title: Deflection under the highest static load
    formula: L_unloaded - length_at(P_max)
    unit: mm
    source: *highest

not_assessed:
  stop_not_given:
    when: not has_stop
    message: Compression of the spring as far as a bump stop
    help: To have it checked, give the force at the stop (spring.stop_force) or the length there (spring.stop_length).
