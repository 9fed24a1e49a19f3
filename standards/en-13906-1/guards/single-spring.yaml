# The doubts and departures that name keys of a single spring.
format: 1
uses: [../02-single, ./each-spring]

doubts:
  ends_are_usual:
    when: given(n_t_given) and given(n)
    require: usual_ends(n_t_given)
    keys: [spring.total_coils]
    message: The total leaves fewer than 1 or more than 8 inactive coils
  loads_work_the_spring:
    when: count(over=load) > 0
    require: works_the_spring(s_max)
    keys: [spring.loads, spring.active_coils]
    message: The highest load uses less than a tenth of the spring's travel
  own_strength_near_table:
    when: given(R_m_own) and material in ("SM", "SH", "DH")
    require: near(R_m_own, R_m_grade)
    keys: [spring.tensile_strength]
    message: The tensile strength is over 15 % above that of this grade of wire
  own_limit_near_table:
    when: given(tau_c_own)
    require: near(tau_c_own, tau_c_table)
    keys: [spring.solid_stress_limit]
    message: The limit at solid length is over 15 % above the table's for this wire
  own_line_near_table:
    when: own_line
    require: near_peened_line(tau_0_own, tau_top_own)
    keys: [spring.goodman, spring.goodman.intercept, spring.goodman.plateau]
    message: The Goodman line is over 15 % above the table's for peened wire of this size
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
  first_load_is_lowest:
    when: given(L_1)
    require: F_1 <= min(F, over=load) or given("suspension")
    keys: [spring.installed_length]
    message: The installed length belongs to the first load, which is not the lowest; list that one first

assumptions:
  steel_is_spring_steel:
    when: forming == "hot" and not given(material) and not given(tau_c_own)
    keys: [spring.material]
    message: The spring is taken to be of quenched and tempered spring steel, for which alone the limits hold
  surface_is_peened:
    when: dynamic and not given(peened) and peened and not own_line
    keys: [spring.peened]
    message: The bar is taken to be ground and shot-peened, for which alone the Goodman line holds
  wire_is_nominal:
    when: not given(d_tol)
    keys: [spring.wire_tolerance]
    message: The solid length is taken with the nominal wire diameter, without its tolerance

departures:
  limits_of_the_case:
    when: given(R_m_own) or given(tau_c_own) or own_line
    keys: [spring.tensile_strength, spring.solid_stress_limit, spring.goodman]
    message: The case's own strength or limits replace the tables'
  duty_of_the_case:
    when: given("suspension") and (given(k_dyn) or given(s_Q))
    keys: [spring.dynamic_factor, spring.lateral_deflection]
    message: The case's own figures replace those that the suspension gives
