# The spring pushed sideways under its highest force, which is its stop's or that of its dynamic swing.
format: 1
uses: [./05-stresses]

values:
  s_Q_highest:
    title: Largest lateral deflection
    symbol: s_Q
    formula: max(s_Q, max(s_Q_load, over=load, otherwise=0))
    unit: mm
    source: {at: what the case gives, basis: derived}
  xi_n:
    title: Largest relative deflection
    formula: s_n / L0
    source: {ref: railbus-thesis, at: eq. 3.21, basis: printed}
  A_highest:
    title: Auxiliary root of the transverse rate under the highest force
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
        outside: The highest force closes the spring, which then has no transverse rate
      - {when: F_n == 0, formula: 0}
      - when: lam * xi_n * A_highest >= pi
        outside: The spring buckles under the highest force even with both ends held, so it has no transverse rate
      - otherwise: transverse_rate(xi_n, A_highest)
  F_Q_highest:
    title: Lateral force under the highest force
    symbol: F_Q_n
    formula: R_Q_highest * s_Q_highest
    unit: N
    source: *transverse
  F_peak: {title: Force at the top of the swing, formula: force_on_spring(P_peak), unit: N, source: *transverse}
  xi_peak: {title: Relative deflection at the top of the swing, formula: F_peak / (R * L0), source: *transverse}
  peak_is_shown:
    title: Whether the swing ends short of the stop, with a transverse rate left
    formula: >-
      s_Q_highest > 0 and dynamic and 0 < F_peak < F_n and L_min >= L_c
      and lam * xi_peak * auxiliary_root(xi_peak) < pi
    source: *transverse
  R_Q_peak:
    title: Transverse rate at the top of the swing
    formula: transverse_rate(xi_peak, auxiliary_root(xi_peak))
    unit: N/mm
    source: *transverse
  F_Q_peak: {title: Lateral force at the top of the swing, formula: R_Q_peak * s_Q_highest, unit: N, source: *transverse}
  tau_highest:
    title: Shear stress with the lateral deflection under the highest force
    symbol: tau_n
    formula: sideways_stress(F_n, max(F_Q_highest, 0), L_min, s_Q_highest)
    unit: MPa
    source: {ref: railbus-thesis, at: eq. 3.24, basis: printed}
  highest_is_beyond_loads:
    title: Whether the spring is pushed sideways under a force above all of its loads
    formula: >-
      s_Q_highest > 0 and (has_stop or P_peak > P_max)
      and F_n > max(F, over=load, where=s_Q_load == s_Q_highest, otherwise=0)
    source: &statics {at: statics, basis: derived}

validity:
  transverse_rate_is_left_at_highest:
    when: s_Q_highest > 0 and (has_stop or P_peak > P_max)
    require: all_springs(R_Q_highest) > 0
    message: The transverse rate has fallen to zero under the highest force, so nothing pushes the seats back into line
    source: *statics

checks:
  lateral_stress_at_highest:
    title: Stress with the lateral deflection under the highest force
    when: highest_is_beyond_loads
    require: tau_highest <= tau_c_max
    source: {at: the limit at solid length bounds any static stress, basis: derived}
  ends_seated_at_highest:
    title: Ends stay seated under the highest force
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

revisions:
  - since: 0.2.0
    of: [lateral_stress_at_highest, ends_seated_at_highest]
    why: A spring is pushed sideways under its highest force too, not only under its listed loads.
