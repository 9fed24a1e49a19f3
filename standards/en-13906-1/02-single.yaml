# One spring by itself. The other files here serve a nest too: spring-nest/02-sharing.yaml defines these names for it.
format: 1
uses: [common/spring/spring, common/spring/duty, common/spring/suspension]

axes:
  load:
    title: Load
    join:
      - {each: [listed_load], where: given("spring.loads") or not given("suspension")}
      - {each: [state], where: given("suspension") and u_front == u_rear}
      - {each: [state, bogie], where: given("suspension") and u_front != u_rear}

functions:
  force_at:
    title: Load at a length
    arguments: [length]
    formula: R * (L0 - length)
    source: &rate {ref: railbus-thesis, at: eq. 3.16–3.18, basis: derived}
  length_at: {title: Length under a load, arguments: [force], formula: L0 - force / R, source: *rate}
  force_on_spring:
    title: The spring's part of a load
    arguments: [force]
    formula: force
    source: &statics {at: statics, basis: derived}
  all_springs: {title: The sum over the springs, arguments: [each], formula: each, source: *statics}
  worst_spring: {title: The largest value among the springs, arguments: [each], formula: each, source: *statics}

values:
  F_1:
    title: Force of the first load
    unit: N
    source: {at: what the case gives, basis: derived}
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
    formula: join(force_at(L_listed) if given(L_listed) else F_listed, pick(F_spring, bogie="front"), F_spring, over=load)
    unit: N
    source: *rate
  P: {title: Whole load, formula: F, unit: N, source: *statics}
  s_Q_load:
    title: Lateral deflection under the load
    symbol: s_Q
    formula: join(s_Q_listed if given(s_Q_listed) else s_Q, s_Q, s_Q, over=load)
    unit: mm
    source: {at: what the case gives, basis: derived}
  on_lighter_bogie:
    title: Whether the load is that of a spring in the less loaded bogie
    formula: join(false, false, share < 0.5, over=load)
    source: *statics
  loose: {title: Whether the spring stands clear of its upper seat, formula: "false", source: *statics}
  any_own_line: {title: Whether any spring has its own Goodman line, formula: own_line, source: *statics}
  tau_ko:
    title: Corrected upper stress
    formula: (1 + k_dyn) * tau_km
    unit: MPa
    source: &table {ref: railbus-thesis, at: table 8, basis: printed}
  tau_ku: {title: Corrected lower stress, formula: (1 - k_dyn) * tau_km, unit: MPa, source: *table}
  engaging: {title: Whether the spring may be just meeting its upper seat, formula: "false", source: *statics}

rules:
  one_length:
    require: not (given(L_free) and given(L_1))
    blame: L_1
    message: Both the free and the installed length are given. Keep one of the two.
  first_load_is_force:
    when: given(L_1) and given("spring.loads")
    require: first(not given(L_listed), over=listed_load, otherwise=false)
    blame: L_1
    message: The installed length needs a first load that is a force. Give one, or give spring.free_length instead.
