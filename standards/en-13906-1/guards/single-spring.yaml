# These conditions name the keys of a single spring. A nest has its own in spring-nest/guards/each-spring.yaml.
format: 1
uses: [../02-single, ./each-spring]

doubts:
  ends_are_usual:
    when: given(n_t_given) and given(n)
    require: usual_ends(n_t_given)
    keys: [spring.total_coils]
    message: >-
      The total number of coils leaves fewer than 1 or more than 8 inactive coils. Check the total and the number of
      active coils
  loads_work_the_spring:
    when: count(over=load) > 0
    require: works_the_spring(s_max)
    keys: [spring.loads, spring.active_coils]
    message: >-
      The highest load uses less than a tenth of the spring's travel to solid length. Check the loads and the number of
      coils
  own_strength_near_table:
    when: given(R_m_own) and material in ("SM", "SH", "DH")
    require: near(R_m_own, R_m_grade)
    keys: [spring.tensile_strength]
    message: >-
      The tensile strength is more than 15 % above the table's value for this grade of wire. Check it against the data
      sheet
  own_limit_near_table:
    when: given(tau_c_own)
    require: near(tau_c_own, tau_c_table)
    keys: [spring.solid_stress_limit]
    message: >-
      The permissible stress at solid length is more than 15 % above the table's value for this wire. Check it against
      its source
  own_line_near_table:
    when: own_line
    require: near_peened_line(tau_0_own, tau_top_own)
    keys: [spring.goodman, spring.goodman.intercept, spring.goodman.plateau]
    message: >-
      The Goodman line is more than 15 % above the table's line for shot-peened wire of this size. Check it against its
      source
  swing_not_below_suspension:
    when: given("suspension") and given(k_dyn)
    require: k_dyn >= 0.95 * k_susp
    keys: [spring.dynamic_factor]
    message: >-
      The dynamic factor is below the one calculated from the suspension. Leave it out to use the calculated factor
  sway_not_below_suspension:
    when: given("suspension") and given(s_Q)
    require: s_Q >= 0.95 * s_curve
    keys: [spring.lateral_deflection]
    message: >-
      The lateral deflection is below the one calculated from the suspension. Leave it out to use the calculated
      deflection
  first_load_is_lowest:
    when: given(L_1)
    require: F_1 <= min(F, over=load) or given("suspension")
    keys: [spring.installed_length]
    message: >-
      The installed length is taken as the length under the first load, but that load is not the lowest. List the load
      for the installed length first

assumptions:
  steel_is_spring_steel:
    when: forming == "hot" and not given(material) and (not given(tau_c_own) or dynamic and not own_line)
    keys: [spring.material]
    message: The material is assumed to be quenched and tempered spring steel, as the limits require
  surface_is_peened:
    when: dynamic and not given(peened) and peened and not own_line
    keys: [spring.peened]
    message: The bar is assumed to be ground and shot-peened, as the Goodman line requires
  wire_is_nominal:
    when: not given(d_tol)
    keys: [spring.wire_tolerance]
    message: The wire is assumed to be no thicker than its nominal diameter

departures:
  limits_of_the_case:
    when: given(R_m_own) or given(tau_c_own) or own_line
    keys: [spring.tensile_strength, spring.solid_stress_limit, spring.goodman]
    message: The case gives its own tensile strength or stress limits for the wire
  duty_of_the_case:
    when: given("suspension") and (given(k_dyn) or given(s_Q))
    keys: [spring.dynamic_factor, spring.lateral_deflection]
    message: The case gives its own dynamic factor or lateral deflection, in place of the value from the suspension

revisions:
  - since: 0.5.0
    of: [steel_is_spring_steel]
    why: >-
      The condition on the material is named whenever one of railcalc's limits is used for a grade that it does not
      know.
