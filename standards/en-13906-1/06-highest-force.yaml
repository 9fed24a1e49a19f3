# The spring is deflected sideways under its highest force. That is the force at the stop, or else the dynamic peak.
format: 1
uses: [./05-stresses]

values:
  s_Q_highest:
    title: Largest lateral deflection
    symbol: s_Q_n
    formula: max(s_Q, max(s_Q_load, over=load, otherwise=0))
    unit: mm
    source: {at: the inputs, basis: derived}
  xi_n:
    title: Largest relative deflection
    formula: s_n / L0
    source: {ref: railbus-thesis, at: eq. 3.21, basis: printed}
  A_highest:
    title: Auxiliary factor for the transverse rate under the highest force
    symbol: A_n
    formula: auxiliary_root(xi_n)
    source: &transverse {ref: railbus-thesis, at: table 8, basis: derived}
  R_Q_highest:
    title: Transverse rate under the highest force
    symbol: R_Q_n
    unit: N/mm
    source: *transverse
    cases:
      - when: L_min < L_c
        outside: The highest force compresses the spring to solid length, so it has no transverse rate
      - {when: F_n == 0, formula: 0}
      - when: lam * xi_n * A_highest >= pi
        outside: The spring buckles under the highest force even with both ends fixed, so it has no transverse rate
      - otherwise: transverse_rate(xi_n, A_highest)
  F_Q_highest:
    title: Lateral force under the highest force
    symbol: F_Q_n
    formula: R_Q_highest * s_Q_highest
    unit: N
    source: *transverse
  F_peak: {title: Spring force at the dynamic peak, formula: force_on_spring(P_peak), unit: N, source: *transverse}
  xi_peak: {title: Relative deflection at the dynamic peak, formula: F_peak / (R * L0), source: *transverse}
  peak_is_shown:
    title: The dynamic peak is below the force at the stop, and a transverse rate exists there
    symbol: peak_below_stop
    formula: >-
      s_Q_highest > 0 and dynamic and 0 < F_peak < F_n and L_min >= L_c
      and lam * xi_peak * auxiliary_root(xi_peak) < pi
    source: *transverse
  A_peak:
    title: Auxiliary factor for the transverse rate at the dynamic peak
    formula: auxiliary_root(xi_peak)
    source: *transverse
  R_Q_peak:
    title: Transverse rate at the dynamic peak
    formula: transverse_rate(xi_peak, A_peak)
    unit: N/mm
    source: *transverse
  F_Q_peak: {title: Lateral force at the dynamic peak, formula: R_Q_peak * s_Q_highest, unit: N, source: *transverse}
  tau_highest:
    title: Shear stress with the lateral deflection under the highest force
    symbol: tau_n
    formula: sideways_stress(F_n, max(F_Q_highest, 0), L_min, s_Q_highest)
    unit: MPa
    source: {ref: railbus-thesis, at: eq. 3.24, basis: printed}
  highest_is_beyond_loads:
    title: The spring is deflected sideways under a force above its static loads
    symbol: force_above_static_loads
    formula: >-
      s_Q_highest > 0 and (has_stop or P_peak > P_max)
      and F_n > max(F, over=load, where=s_Q_load == s_Q_highest, otherwise=0)
    source: &statics {at: statics, basis: derived}

validity:
  transverse_rate_is_left_at_highest:
    when: s_Q_highest > 0 and (has_stop or P_peak > P_max)
    require: all_springs(R_Q_highest) > 0
    message: >-
      The transverse rate is zero or negative under the highest force, so nothing returns the spring to its centred
      position. Use a less slender spring or a lower force
    source: *statics

checks:
  lateral_stress_at_highest:
    title: Stress with the lateral deflection under the highest force
    when: highest_is_beyond_loads
    require: tau_highest <= tau_c_max
    source: {rule_of: railcalc, at: the limit at solid length applies to every static stress, basis: derived}
  ends_seated_at_highest:
    title: Ends stay on their seats under the highest force
    when: highest_is_beyond_loads
    require: max(F_Q_highest, 0) * L_min / 2 <= F_n * (D - s_Q_highest) / 2
    unit: N*m
    source: {ref: railbus-thesis, at: eq. 3.27, basis: derived}

results:
  - F_n
  - {value: R_Q_highest, when: s_Q_highest > 0}
  - {value: F_Q_highest, when: s_Q_highest > 0}
  - {value: R_Q_peak, when: peak_is_shown}
  - {value: F_Q_peak, when: peak_is_shown}
  - {value: F_peak, when: peak_is_shown}

result_tables:
  highest_force_table:
    title: Highest forces on the spring
    columns: [F_n, R_Q_highest, F_Q_highest, F_peak, R_Q_peak, F_Q_peak]

revisions:
  - since: 0.2.0
    of: [lateral_stress_at_highest, ends_seated_at_highest]
    why: A spring is deflected sideways under its highest force too, not only under its listed loads.
