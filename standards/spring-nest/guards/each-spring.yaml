# These conditions name the keys of a spring in the list of the nest.
format: 1
uses: [../02-sharing, ../../en-13906-1/guards/each-spring]

doubts:
  ends_are_usual:
    when: given(n_t_given) and given(n)
    require: usual_ends(n_t_given)
    keys: [spring.nest.*.total_coils]
    message: >-
      The total number of coils leaves fewer than 1 or more than 8 inactive coils. Check the total and the number of
      active coils
  loads_work_the_spring:
    when: count(over=load) > 0
    require: works_the_spring(s_max)
    keys: [spring.loads, spring.nest.*.active_coils]
    message: >-
      The highest load uses less than a tenth of the spring's travel to solid length. Check the loads and the number of
      coils
  own_strength_near_table:
    when: given(R_m_own) and material in ("SM", "SH", "DH")
    require: near(R_m_own, R_m_grade)
    keys: [spring.nest.*.tensile_strength]
    message: >-
      The tensile strength is more than 15 % above the table's value for this grade of wire. Check it against the data
      sheet
  own_limit_near_table:
    when: given(tau_c_own)
    require: near(tau_c_own, tau_c_table)
    keys: [spring.nest.*.solid_stress_limit]
    message: >-
      The permissible stress at solid length is more than 15 % above the table's value for this wire. Check it against
      its source
  own_line_near_table:
    when: own_line
    require: near_peened_line(tau_0_own, tau_top_own)
    keys: [spring.nest.*.goodman.intercept, spring.nest.*.goodman.plateau]
    message: >-
      The Goodman line is more than 15 % above the table's line for shot-peened wire of this size. Check it against its
      source
  spring_engages:
    when: count(over=load) > 0 and not longest
    require: F_n > 0
    keys: [spring.nest.*.free_length]
    message: The spring is too short to carry any of the loads, so its highest force is zero. Check its free length

assumptions:
  steel_is_spring_steel:
    when: >-
      any(forming == "hot" and not given(material) and (not given(tau_c_own) or dynamic and not own_line), over=spring)
    keys: [spring.nest.*.material]
    message: The material is assumed to be quenched and tempered spring steel, as the limits require
  surface_is_peened:
    when: any(dynamic and not given(peened) and peened and not own_line, over=spring)
    keys: [spring.nest.*.peened]
    message: The bar is assumed to be ground and shot-peened, as the Goodman line requires
  wire_is_nominal:
    when: any(not given(d_tol), over=spring)
    keys: [spring.nest.*.wire_tolerance]
    message: The wire is assumed to be no thicker than its nominal diameter

departures:
  limits_of_the_case:
    when: given(R_m_own) or given(tau_c_own) or own_line
    keys:
      [spring.nest.*.tensile_strength, spring.nest.*.solid_stress_limit, spring.nest.*.goodman.intercept,
      spring.nest.*.goodman.plateau, spring.nest.*.goodman.knee]
    message: The case gives its own tensile strength or stress limits for the wire

revisions:
  - since: 0.5.0
    of: [steel_is_spring_steel]
    why: >-
      The condition on the material is named whenever one of railcalc's limits is used for a grade that it does not
      know.
