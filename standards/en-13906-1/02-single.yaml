# A single spring. A nest uses the other files here too, and defines these names in spring-nest/02-sharing.yaml.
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
    title: Load at a given length
    symbol: P_at
    arguments: [length]
    formula: R * (L0 - length)
    source: &rate {ref: railbus-thesis, at: eq. 3.16–3.18, basis: derived}
  length_at:
    title: Length under a given load
    symbol: L_at
    arguments: [force]
    formula: L0 - force / R
    source: *rate
  force_on_spring:
    title: Part of a load that this spring carries
    symbol: F_spring
    arguments: [force]
    formula: force
    source: &statics {at: statics, basis: derived}
  all_springs: {title: Sum over all springs, arguments: [each], formula: each, source: *statics}
  worst_spring: {title: Largest value of all springs, arguments: [each], formula: each, source: *statics}

values:
  F_1:
    title: Force of the first load
    unit: N
    source: {at: the inputs, basis: derived}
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
    formula: >-
      join(force_at(L_listed) if given(L_listed) else F_listed, pick(F_spring, bogie="front"), F_spring, over=load)
    unit: N
    source: *rate
  P: {title: Total load, formula: F, unit: N, source: *statics}
  s_Q_load:
    title: Lateral deflection under the load
    symbol: s_Q
    formula: join(s_Q_listed if given(s_Q_listed) else s_Q, s_Q, s_Q, over=load)
    unit: mm
    source: {at: the inputs, basis: derived}
  on_lighter_bogie:
    title: The spring is in the bogie with the lower load
    symbol: lighter_bogie
    formula: join(false, false, share < 0.5, over=load)
    source: *statics
  loose: {title: The spring does not touch its upper seat, formula: "false", source: *statics}
  any_own_line:
    title: The case gives a Goodman line for at least one spring
    symbol: any_Goodman_line_given
    formula: own_line
    source: *statics
  tau_ko:
    title: Corrected upper stress
    formula: (1 + k_dyn) * tau_km
    unit: MPa
    source: &table {ref: railbus-thesis, at: table 8, basis: printed}
  tau_ku: {title: Corrected lower stress, formula: (1 - k_dyn) * tau_km, unit: MPa, source: *table}
  engaging:
    title: The spring may be just touching its upper seat
    symbol: comes_loose
    formula: "false"
    source: *statics

rules:
  one_length:
    require: not (given(L_free) and given(L_1))
    blame: L_1
    message: Both the free length and the installed length are given. Keep one of the two
  first_load_is_force:
    when: given(L_1) and given("spring.loads")
    require: first(not given(L_listed), over=listed_load, otherwise=false)
    blame: L_1
    message: >-
      The installed length can be used only if the first load is given as a force. Give that force, or give the free
      length (spring.free_length) instead
