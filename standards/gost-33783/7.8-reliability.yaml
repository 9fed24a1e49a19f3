# The probability of failure (7.8 and annex Г).
format: 1
uses: [./7.7.2-wheel-strength, ./7.7.1-axle-strength, ./guards/7.8-reliability]
part: reliability

blocks:
  reliability:
    title: Probability of failure
    help: These values give the probability of a fatigue failure of the wheel or axle, which may be 0.001 at most (7.8).
  reliability.yield:
    title: Probability of yielding
    help: Add these values to have the probability of yielding checked too.

inputs:
  n_min:
    title: Lowest fatigue safety factor
    help: >-
      This is the lowest safety factor against fatigue of the wheel or axle, from your own strength calculation. Leave
      it out if the case describes the wheel or the axle, so that the calculated factor is used.
    from: reliability.safety_factor
    above: 0
    usual: 0.5..10
    default: {when: given("wheel") or given("axle"), formula: n_lowest}
    source: {ref: gost-33783, at: §Г.2, basis: printed}
  v_D:
    title: Scatter of the endurance limit
    help: >-
      This is the standard deviation of the endurance limit divided by its mean, from bench tests. For estimates, 7.8.2
      gives 0.08 to 0.1 for cast wheel centres and 0.06 to 0.08 for solid wheels. The example in annex Г.1 uses 0.1 for
      an axle.
    from: reliability.strength_variation
    above: 0
    usual: 0.05..0.3
  v_sigma:
    title: Scatter of the stress amplitude
    help: >-
      This is the standard deviation of the stress amplitude in service divided by its mean, from running tests. The
      examples in annex Г use 0.1 and 0.15 for a wheel, and 0.3 for an axle.
    from: reliability.stress_variation
    above: 0
    usual: 0.05..0.6
  loading:
    title: Kind of fatigue loading
    help: >-
      Choose regular if the safety factor can be used as it is, as for a constant stress amplitude. Choose irregular to
      allow for occasional higher amplitudes (annex Г.2). That also needs the limiting load factor.
    from: reliability.loading
    choices: [regular, irregular]
  n_p:
    title: Limiting load factor
    help: >-
      Read this factor from figure 9 of the standard, for the number of cycles in the service life. It is used only for
      irregular loading.
    from: reliability.limit_load_factor
    above: 0
    usual: 1..2.5
  U_max:
    title: Quantile of the highest stress
    help: >-
      This is the number of standard deviations by which the highest stress amplitude lies above the mean one. The
      standard gives 5 to 5.5 (equation 58), and the higher value is the safer one. It is used only for irregular
      loading.
    from: reliability.peak_quantile
    at_least: 5
    usual: 5..7
    default: 5.5
    source: {ref: gost-33783, at: eq. 58, basis: printed}
  N_fleet:
    title: Number of parts in the fleet
    help: >-
      Count the axles or wheels of this design in the whole fleet, not the vehicles. The results then include the
      probabilities of no failure and of exactly one failure among them.
    from: reliability.fleet_size
    type: integer
    at_least: 1
    usual: 1..500000
  T_p:
    title: Service life
    help: >-
      Take the assigned service life from the vehicle's specification. With the mean distance run, it gives the number
      of load cycles (equation 57).
    from: reliability.service_life
    unit: year
    above: 0
    usual: 1..60
  L_f:
    title: Mean distance run per day
    help: >-
      This is the distance that the vehicle runs in a day, averaged over all days of the year. Take it from the
      operator's data.
    from: reliability.distance_run
    unit: km/day
    above: 0
    usual: 10..3000
  n_T:
    title: Mean safety factor against yield
    help: >-
      This is the mean yield strength, divided by the mean static stress at the most stressed point (7.8.2). Take it
      from your own strength calculation and the material data.
    from: reliability.yield.safety_factor
    above: 0
    usual: 0.5..10
  v_T:
    title: Scatter of the yield strength
    help: >-
      This is the standard deviation of the yield strength divided by its mean. Clause 7.8.2 gives 0.06 for rolled steel
      and 0.09 for castings.
    from: reliability.yield.strength_variation
    above: 0
    usual: 0.03..0.3
  v_i:
    title: Scatter of the static stress
    help: This is the standard deviation of the static stress divided by its mean. Clause 7.8.2 gives about 0.1 to 0.15.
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
      note: When equation 51 is divided by the mean stress, the safety factor multiplies the scatter of the strength.
  U_p:
    title: Normal quantile of the probability of no fatigue failure
    formula: (n_rel - 1) / sqrt(n_rel**2 * v_D**2 + v_sigma**2)
    source:
      ref: gost-33783
      at: eq. 54 and Г.2–Г.3
      basis: corrected
      printed: "54: (1 − n)/√(…)"
      note: Equation 54 has the wrong sign. The sign of equation Г.2 is used.
  N_life:
    title: Load cycles in the service life
    formula: T_p * L_f / (pi * D_wheel)
    source: {ref: gost-33783, at: eq. 57, basis: printed}
  n_lowest:
    title: Lowest fatigue safety factor of the wheel and axle in the case
    symbol: n_calc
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

# The required survival of 0.999 is checked as a failure of 0.001, so that the utilisation is meaningful.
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
    message: Probability of yielding
    help: To have it checked, give the mean safety factor against yield and its scatter (reliability.yield).

results:
  - U_p
  - P_safe
  - {value: P_none, when: given(N_fleet)}
  - {value: P_one, when: given(N_fleet)}
  - {value: N_life, when: given(T_p) or given(L_f)}

result_tables:
  reliability_table:
    title: Reliability and service life
    columns: [U_p, P_safe, P_none, P_one, N_life]
