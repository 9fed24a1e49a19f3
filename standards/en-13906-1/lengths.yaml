format: 1
uses: [common/spring/spring, common/spring/duty, common/spring/suspension]

axes:
  load:
    title: Load
    join:
      - {each: [listed_load], where: given("spring.loads") or not given("suspension")}
      - {each: [state], where: given("suspension") and u_front == u_rear}
      - {each: [state, bogie], where: given("suspension") and u_front != u_rear}

values:
  dynamic:
    title: Whether the spring is loaded dynamically
    formula: >-
      given(N) or given("suspension") or given("spring.goodman")
      or (given(k_dyn) and k_dyn > 0) or (given(full_stroke) and full_stroke)
    source: &duty {at: what the case gives, basis: derived}
  F_1:
    title: Force of the first load
    unit: N
    source: *duty
    cases:
      - {when: given("spring.loads") or not given("suspension"), formula: "first(F_listed, over=listed_load)"}
      - otherwise: pick(pick(F_spring, state="empty"), bogie="front")
  L0:
    title: Free length
    formula: L_free if given(L_free) else L_1 + F_1 / R
    unit: mm
    source: {ref: railbus-thesis, at: eq. 3.15, basis: printed}
  F:
    title: Spring force
    formula: join(R * (L0 - L_listed) if given(L_listed) else F_listed, pick(F_spring, bogie="front"), F_spring, over=load)
    unit: N
    source: &linear {ref: railbus-thesis, at: eq. 3.16–3.18, basis: derived}
  s: {title: Deflection, formula: F / R, unit: mm, source: *linear}
  L: {title: Length under load, formula: L0 - s, unit: mm, source: *linear}
  F_n:
    title: Highest force
    unit: N
    source: {ref: railbus-thesis, at: eq. 3.18–3.19, basis: derived}
    cases:
      - {when: "given(F_stop) and all(F <= F_stop, over=load)", formula: F_stop}
      - {when: dynamic, formula: "(1 + k_dyn) * max(F, over=load, otherwise=0)"}
      - otherwise: max(F, over=load, otherwise=0)
  s_n: {title: Largest deflection, formula: F_n / R, unit: mm, source: *linear}
  L_min: {title: Shortest length in service, formula: L0 - s_n, unit: mm, source: *linear}
  n_t:
    title: Total coils
    cases:
      - {when: forming == "hot", formula: n + 1.5, source: {ref: railbus-thesis, at: eq. 3.14, basis: printed}}
      - {otherwise: n + 2, source: &cold {ref: springone, basis: secondary}}
  L_c:
    title: Solid length
    unit: mm
    cases:
      - when: forming == "hot" and ends == "ground"
        formula: (n_t - 0.3) * (d + d_tol)
        source: &table {ref: railbus-thesis, at: table 7, basis: derived}
      - {when: forming == "hot", formula: (n_t + 1.1) * (d + d_tol), source: {ref: springdesign, basis: secondary}}
      - {when: ends == "ground", formula: n_t * (d + d_tol), source: *cold}
      - {otherwise: (n_t + 1.5) * (d + d_tol), source: *cold}
  S_a:
    title: Least sum of the gaps
    unit: mm
    cases:
      - {when: forming == "hot", formula: (2 if dynamic else 1) * 0.02 * n * (D + d), source: *table}
      - {otherwise: (1.5 if dynamic else 1) * n * (0.0015 * D**2 / d + 0.1 * d), source: *cold}
  L_n: {title: Least permissible length, formula: L_c + S_a, unit: mm, source: *table}
  s_c: {title: Deflection to solid length, formula: L0 - L_c, unit: mm, source: *linear}
  m_pitch:
    title: Pitch of the coils
    formula: (s_c + n * d) / n
    unit: mm
    source: &secondary {ref: spring-repositories, basis: secondary}
  D_e:
    title: Outer diameter at solid length
    formula: D + d + max(0.1 * (m_pitch**2 - 0.8 * m_pitch * d - 0.2 * d**2) / D, 0)
    unit: mm
    source: *secondary
  f_e:
    title: Natural frequency of the spring
    formula: >-
      unit("3560 Hz") * d * unit("mm") / (n * D**2) * sqrt((G / unit("MPa")) / (rho / unit("kg/dm^3")))
    unit: Hz
    source: *secondary

rules:
  one_length:
    require: not (given(L_free) and given(L_1))
    blame: L_1
    message: Both the free and the installed length are given. Keep one of the two.
  force_or_length:
    require: not (given(F_listed) and given(L_listed))
    blame: L_listed
    message: The load is given both as a force and as a length. Keep one of the two.
  compressed:
    when: given(L_listed)
    require: L_listed <= L0
    message: The load's length is above the free length. A compression spring cannot pull.
  first_load_is_force:
    when: given(L_1) and given("spring.loads")
    require: first(not given(L_listed), over=listed_load, otherwise=false)
    blame: L_1
    message: The installed length needs a first load that is a force. Give one, or give spring.free_length instead.

validity:
  some_load:
    require: count(over=load) > 0
    message: The spring has no load
    source: *duty
  swing_keeps_contact:
    when: dynamic
    require: k_dyn <= 1
    message: With a dynamic factor above 1 the spring would lift off its seat
    source: {at: statics, basis: derived}

checks:
  shortest_length: {title: Gaps between the coils, require: L_min >= L_n, source: *table}
  outer_diameter: {title: Space for the spring, when: given(D_space), require: D_e <= D_space, source: *table}

not_assessed:
  stop_not_given: {when: not given(F_stop), message: Travel to a stop (no spring.stop_force)}
  space_not_given: {when: not given(D_space), message: Space for the spring (no spring.max_outer_diameter)}
