# The probability of failure (7.8 and annex Г).
format: 1
uses: [./7.7.2-wheel-strength, ./7.7.1-axle-strength, ./guards/7.8-reliability]
part: reliability

inputs:
  n_min:
    title: Lowest safety factor against fatigue
    from: reliability.safety_factor
    above: 0
    usual: 0.5..10
    default: {when: given("wheel") or given("axle"), formula: n_lowest}
    source: {ref: gost-33783, at: §Г.2, basis: printed}
  v_D:
    title: Coefficient of variation of the endurance limit
    from: reliability.strength_variation
    above: 0
    usual: 0.05..0.3
  v_sigma:
    title: Coefficient of variation of the stress
    from: reliability.stress_variation
    above: 0
    usual: 0.05..0.6
  loading: {title: Kind of loading, from: reliability.loading, choices: [regular, irregular]}
  n_p: {title: Limiting load factor (figure 9), from: reliability.limit_load_factor, above: 0, usual: 1..2.5}
  U_max:
    title: Quantile of the highest stress
    from: reliability.peak_quantile
    at_least: 5
    usual: 5..7
    default: 5.5
    source: {ref: gost-33783, at: eq. 58, basis: printed}
  N_fleet: {title: Parts in the fleet, from: reliability.fleet_size, type: integer, at_least: 1, usual: 1..500000}
  T_p: {title: Service life, from: reliability.service_life, unit: year, above: 0, usual: 1..60}
  L_f: {title: Mean distance run, from: reliability.distance_run, unit: km/day, above: 0, usual: 10..3000}
  n_T: {title: Mean safety factor against yield, from: reliability.yield.safety_factor, above: 0, usual: 0.5..10}
  v_T:
    title: Coefficient of variation of the yield strength
    from: reliability.yield.strength_variation
    above: 0
    usual: 0.03..0.3
  v_i:
    title: Coefficient of variation of the static stress
    from: reliability.yield.stress_variation
    above: 0
    usual: 0.03..0.6

values:
  P_yield:
    title: Probability of yielding
    formula: normal_cdf(-(n_T - 1) / sqrt(n_T**2 * v_T**2 + v_i**2))
    source:
      ref: gost-33783
      at: eq. 51–53
      basis: corrected
      printed: "53: √(v_i²·n² + v_T²)"
      note: Dividing 51 through by the mean stress puts n with the variation of the strength.
  U_p:
    title: Quantile of survival
    formula: (n_rel - 1) / sqrt(n_rel**2 * v_D**2 + v_sigma**2)
    source: {ref: gost-33783, at: eq. 54 and Г.2–Г.3, basis: corrected, printed: "54: (1 − n)/√(…)"}
  N_life:
    title: Load cycles in the service life
    formula: T_p * L_f / (pi * D_wheel)
    source: {ref: gost-33783, at: eq. 57, basis: printed}
  n_lowest:
    title: Lowest safety factor of the case's wheel and axle
    formula: >-
      min(min(n_wheel, over=point, where=sigma_ai > 0 and pairing_is_settled) if given("wheel") else 1e9,
      min(n_combined if has_torque and between else n, over=section, where=bent) if given("axle") else 1e9)
    source: {ref: gost-33783, at: §Г.2, basis: printed}
  n_1:
    title: Load factor of the highest stress
    formula: (1 + U_max * v_sigma) / n_min
    source: &annex {ref: gost-33783, at: §Г.2, basis: printed}
  n_rel: {title: Relative safety factor, formula: n_p / n_1 if loading == "irregular" else n_min, source: *annex}
  P_safe: {title: Probability of no fatigue failure, formula: normal_cdf(U_p), source: *annex}
  P_fail: {title: Probability of a fatigue failure, formula: normal_cdf(-U_p), source: *annex}
  P_none:
    title: Probability of no failure in the fleet
    formula: P_safe**N_fleet
    source: &fleet {ref: gost-33783, at: table Г.1, basis: derived}
  P_one:
    title: Probability of exactly one failure in the fleet
    formula: N_fleet * P_fail * P_safe**(N_fleet - 1)
    source: *fleet

# The required survival of 0.999 is checked as a failure of 0.001, so that the utilisation says something.
checks:
  fatigue_probability:
    title: Probability of fatigue failure
    require: P_fail <= 0.001
    source: &required {ref: gost-33783, at: §7.8, basis: printed}
  yield_probability:
    title: Probability of yielding
    when: given("reliability.yield")
    require: P_yield <= 0.001
    source: *required

not_assessed:
  yield_without_data:
    when: not given("reliability.yield")
    message: Probability of yielding (no reliability.yield block)

results:
  - U_p
  - P_safe
  - {value: P_none, when: given(N_fleet)}
  - {value: P_one, when: given(N_fleet)}
  - {value: N_life, when: given(T_p) or given(L_f)}
