# The springs for which the formulas hold, and what a case is unlikely to mean. The thresholds of the doubts are ours.
format: 1
uses: [./stresses, ./limits]

validity:
  enough_coils:
    require: n >= (3 if forming == "hot" else 2)
    message: The formulas need at least 2 active coils, or 3 if hot coiled; change spring.active_coils
    source: &range {ref: springone, basis: secondary}
  index_in_range:
    require: 3 <= w <= 12 if forming == "hot" else 4 <= w <= 20
    message: The coil diameter must be 4 to 20 times the wire's, or 3 to 12 times if hot coiled; change one of the two
    source: *range

contradictions:
  stop_beyond_loads:
    when: given(F_stop)
    require: F <= F_stop
    message: The load is above the force at the stop; correct spring.stop_force, or remove it
  wire_suits_forming:
    when: forming == "hot" and given(material)
    require: material not in ("SM", "SH", "DH", "oil_hardened")
    message: This wire is coiled cold; correct spring.forming or spring.material
  strength_sets_the_limit:
    when: given(R_m_own) and given(tau_c_own)
    require: tau_c_own <= 0.56 * R_m_own
    message: spring.solid_stress_limit is above what spring.tensile_strength allows; remove one of the two
  cycles_have_an_amplitude:
    when: dynamic and k_dyn == 0
    require: full_stroke
    message: Nothing swings in these cycles; give a spring.dynamic_factor, or remove spring.full_stroke

doubts:
  loads_work_the_spring:
    when: count(over=load) > 0
    require: max(s, over=load) >= 0.1 * s_c
    keys: [spring.loads, spring.active_coils]
    message: The highest load uses less than a tenth of the spring's travel
  loads_are_alike:
    when: given(F_listed) and F_listed > 0
    require: F_listed >= 0.02 * max(F, over=load)
    keys: [spring.loads.*.force]
    message: The load is under a fiftieth of the highest one; check the unit and the decimal mark of both
  loads_come_near_the_stop:
    when: given(F_stop) and dynamic
    require: F_stop <= 2 * max(F, over=load)
    keys: [spring.stop_force, spring.loads]
    message: The stop is more than twice the highest load, so the laden load may be missing from the fatigue check
  swing_not_below_suspension:
    when: given("suspension") and given(k_dyn)
    require: k_dyn >= 0.95 * k_susp
    keys: [spring.dynamic_factor]
    message: The dynamic factor is below the one that the suspension gives; leave it out to use that
  sway_not_below_suspension:
    when: given("suspension") and given(s_Q)
    require: s_Q >= 0.95 * s_curve
    keys: [spring.lateral_deflection]
    message: The lateral deflection is below the one that the suspension gives; leave it out to use that
  own_strength_near_table:
    when: given(R_m_own) and material in ("SM", "SH", "DH")
    require: R_m_own <= 1.15 * (wire_strengths.medium(d) if material == "SM" else wire_strengths.high(d))
    keys: [spring.tensile_strength]
    message: The tensile strength is over 15 % above that of this grade of wire
  own_limit_near_table:
    when: given(tau_c_own)
    require: tau_c_own <= 1.15 * (hot_solid_limits(d) if forming == "hot" else 0.56 * R_m)
    keys: [spring.solid_stress_limit]
    message: The limit at solid length is over 15 % above the table's for this wire
  own_line_near_table:
    when: given("spring.goodman")
    require: >-
      tau_0_own <= 1.15 * (hot_goodman.intercept(N_line, d) if forming == "hot" else cold_goodman.intercept(true, d))
      and tau_top_own <= 1.15 * (hot_goodman.plateau(N_line, d) if forming == "hot" else cold_goodman.plateau(true, d))
    keys: [spring.goodman, spring.goodman.intercept, spring.goodman.plateau]
    message: The Goodman line is over 15 % above the table's for peened wire of this size
  first_load_is_lowest:
    when: given(L_1)
    require: F_1 <= min(F, over=load) or given("suspension")
    keys: [spring.installed_length]
    message: The installed length belongs to the first load, which is not the lowest; list that one first

departures:
  limits_of_the_case:
    when: given(R_m_own) or given(tau_c_own) or given("spring.goodman")
    keys: [spring.tensile_strength, spring.solid_stress_limit, spring.goodman]
    message: The case's own strength or limits replace the tables'
  duty_of_the_case:
    when: given("suspension") and (given(k_dyn) or given(s_Q))
    keys: [spring.dynamic_factor, spring.lateral_deflection]
    message: The case's own figures replace those that the suspension gives

not_assessed:
  steel_is_taken_on_trust:
    when: forming == "hot" and given(material) and not given(tau_c_own)
    message: Whether spring.material is a quenched and tempered spring steel, for which alone the limits hold
