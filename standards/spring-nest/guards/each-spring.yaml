# The doubts and departures that name keys of a spring in the list.
format: 1
uses: [../02-sharing, ../../en-13906-1/guards/each-spring]

doubts:
  ends_are_usual:
    when: given(n_t_given) and given(n)
    require: usual_ends(n_t_given)
    keys: [spring.nest.*.total_coils]
    message: The total leaves fewer than 1 or more than 8 inactive coils
  loads_work_the_spring:
    when: count(over=load) > 0
    require: works_the_spring(s_max)
    keys: [spring.loads, spring.nest.*.active_coils]
    message: The highest load uses less than a tenth of the spring's travel
  own_strength_near_table:
    when: given(R_m_own) and material in ("SM", "SH", "DH")
    require: near(R_m_own, R_m_grade)
    keys: [spring.nest.*.tensile_strength]
    message: The tensile strength is over 15 % above that of this grade of wire
  own_limit_near_table:
    when: given(tau_c_own)
    require: near(tau_c_own, tau_c_table)
    keys: [spring.nest.*.solid_stress_limit]
    message: The limit at solid length is over 15 % above the table's for this wire
  own_line_near_table:
    when: own_line
    require: near_peened_line(tau_0_own, tau_top_own)
    keys: [spring.nest.*.goodman.intercept, spring.nest.*.goodman.plateau]
    message: The Goodman line is over 15 % above the table's for peened wire of this size
  spring_engages:
    when: count(over=load) > 0 and not longest
    require: F_n > 0
    keys: [spring.nest.*.free_length]
    message: The spring is too short to engage under any load

assumptions:
  steel_is_spring_steel:
    when: any(forming == "hot" and not given(material) and not given(tau_c_own), over=spring)
    keys: [spring.nest.*.material]
    message: The spring is taken to be of quenched and tempered spring steel, for which alone the limits hold
  surface_is_peened:
    when: any(dynamic and not given(peened) and peened and not own_line, over=spring)
    keys: [spring.nest.*.peened]
    message: The bar is taken to be ground and shot-peened, for which alone the Goodman line holds
  wire_is_nominal:
    when: any(not given(d_tol), over=spring)
    keys: [spring.nest.*.wire_tolerance]
    message: The solid length is taken with the nominal wire diameter, without its tolerance

departures:
  limits_of_the_case:
    when: given(R_m_own) or given(tau_c_own) or own_line
    keys:
      [spring.nest.*.tensile_strength, spring.nest.*.solid_stress_limit, spring.nest.*.goodman.intercept,
      spring.nest.*.goodman.plateau, spring.nest.*.goodman.knee]
    message: The case's own strength or limits replace the tables'
