format: 1
uses: [./04-lengths]

functions:
  auxiliary_root:
    title: Auxiliary factor for the transverse rate
    symbol: A_at
    arguments: [xi]
    formula: sqrt((0.5 + gamma) * (gamma + (1 - xi) / xi))
    source: &transverse {ref: railbus-thesis, at: table 8, basis: derived}
  transverse_rate:
    title: Transverse rate at a relative deflection
    symbol: R_Q_at
    arguments: [xi, A]
    formula: R * xi / (xi - 1 + A * tan(lam * xi * A) / (lam * (0.5 + gamma)))
    source: *transverse
  torsion:
    title: Shear stress under an axial force
    symbol: tau_axial
    arguments: [force]
    formula: 8 * force * D / (pi * d**3)
    source: &torsion {ref: railbus-thesis, at: eq. 3.24, basis: derived}
  sideways_stress:
    title: Shear stress under an axial and a lateral force
    symbol: tau_lateral
    arguments: [force, lateral, length, sway]
    formula: 8 * (force * (D + sway) + lateral * (length - d)) / (pi * d**3)
    source: &sideways {ref: railbus-thesis, at: eq. 3.24, basis: printed}

values:
  w: {title: Spring index, formula: D / d, source: &table {ref: railbus-thesis, at: table 7, basis: derived}}
  k: {title: Stress correction factor, formula: (w + 0.5) / (w - 0.75), at_least: 1, source: *table}
  gamma: {title: Ratio of the shear modulus to the modulus of elasticity, formula: G / E, source: *table}
  lam: {title: Slenderness ratio, symbol: lambda, formula: L0 / D, source: *table}
  tau: {title: Shear stress, formula: torsion(F), unit: MPa, source: *torsion}
  tau_c: {title: Shear stress at solid length, formula: torsion(R * s_c), unit: MPa, source: *torsion}
  xi:
    title: Relative deflection
    formula: s / L0
    source: *transverse
  A:
    title: Auxiliary factor for the transverse rate
    formula: auxiliary_root(xi)
    source: *transverse
  R_Q:
    title: Transverse rate
    unit: N/mm
    source: *transverse
    cases:
      - when: L < L_c
        outside: The load compresses the spring to solid length, so it has no transverse rate
      # This is the limit of the last formula, which is 0/0 without load.
      - {when: xi < 1e-7, formula: R / (gamma + lam**2 * (0.5 + gamma) / 3)}
      # The rate is negative from π/2 on. At π the spring buckles even between seats that cannot move sideways.
      - when: lam * xi * A >= pi
        outside: The spring buckles under this load even with both ends fixed, so it has no transverse rate
      - otherwise: transverse_rate(xi, A)
  F_Q: {title: Lateral force, formula: 0 if loose else R_Q * s_Q_load, unit: N, source: *transverse}
  # A negative F_Q relieves the ends, but moves the largest moment into the coils. Zero is on the safe side of that.
  tau_max:
    title: Shear stress with the lateral deflection
    formula: sideways_stress(F, max(F_Q, 0), L, s_Q_load)
    unit: MPa
    source: *sideways
  M_tip:
    title: Moment that tips an end of the spring
    formula: max(F_Q, 0) * L / 2
    unit: N*m
    source:
      ref: railbus-thesis
      at: eq. 3.27
      basis: corrected
      printed: F_Q·L
      note: Each end of the spring takes half of the moment. Every load is checked, not only the laden one.
  M_hold:
    title: Moment that keeps an end on its seat
    formula: F * (D - s_Q_load) / 2
    unit: N*m
    source: {ref: railbus-thesis, at: eq. 3.27, basis: printed}

validity:
  transverse_rate_is_left:
    when: s_Q_load > 0
    require: all_springs(0 if loose else R_Q) > 0
    message: >-
      The transverse rate is zero or negative under this load, so nothing returns the spring to its centred position.
      Use a less slender spring or a lower load
    source: {at: statics, basis: derived}

not_assessed:
  sway_not_given:
    when: not (given(s_Q) or given("suspension") or any(given(s_Q_listed), over=listed_load))
    keys: [spring.lateral_deflection]
    message: Stress and contact of the ends under a lateral deflection
    help: To have them checked, give the lateral deflection (spring.lateral_deflection).

result_tables:
  load_table: {title: "Force, length and stress under each load", columns: [F, s, L, tau, R_Q, F_Q]}

checks:
  solid_stress:
    title: Stress at solid length
    require: tau_c <= tau_c_max
    source: {ref: spring-repositories, basis: secondary}
  lateral_stress:
    title: Stress with the lateral deflection
    when: s_Q_load > 0 and not loose
    require: tau_max <= tau_c_max
    source: {rule_of: railcalc, at: the limit at solid length applies to every static stress, basis: derived}
  ends_seated:
    title: Ends stay on their seats
    when: s_Q_load > 0 and not loose and not engaging
    require: M_tip <= M_hold
    source: {ref: railbus-thesis, at: eq. 3.27, basis: printed}

revisions:
  - since: 0.3.0
    of:
      [R_Q, R_Q_highest, R_Q_total, tau_max, M_tip, tau_highest, transverse_rate_is_left,
      transverse_rate_is_left_at_highest]
    why: One spring of a nest may have a negative transverse rate, as long as the sum of the rates is positive.
  - since: 0.3.0
    of: [s_Q, F_Q, M_hold, on_route, F_Q_highest, F_Q_peak, lateral_stress, highest_is_beyond_loads]
    why: Each load may have its own lateral deflection.
