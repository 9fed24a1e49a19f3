# The springs stand between the same two seats, so a shorter one carries nothing until the seats have closed on it.
# With 03-engaging.yaml, these are the names that en-13906-1/02-single.yaml defines for one spring.
format: 1
uses: [./01-springs, common/spring/service]

axes:
  load: {title: Load, join: [{each: [listed_load]}]}
  other: {title: Spring of the nest, join: [{each: [spring]}]}

functions:
  # The longest spring always counts, so that a length above the free one shows as a pull.
  force_at:
    title: Load at a given length
    symbol: P_at
    arguments: [length]
    formula: sum(R * (L0 - length), over=spring, where=L0 > length or longest)
    source: &statics {at: statics, basis: derived}
  # Each stage is a straight line. The nest only gets stiffer, so the stage that gives the greatest length applies.
  length_at:
    title: Length under a given load
    symbol: L_at
    arguments: [force]
    formula: max(L0 - (force - P_engage) / R_stage, over=spring)
    source: *statics
  force_on_spring:
    title: Part of a load that this spring carries
    symbol: F_spring
    arguments: [force]
    formula: R * max(L0 - length_at(force), 0)
    source: *statics
  all_springs:
    title: Sum over all springs
    symbol: sum of all springs
    arguments: [each]
    formula: sum(each, over=spring)
    source: *statics
  worst_spring:
    title: Largest value of all springs
    symbol: largest of all springs
    arguments: [each]
    formula: max(each, over=spring)
    source: *statics

values:
  longest: {title: No other spring of the nest is longer, formula: "L0 == max(L0, over=spring)", source: *statics}
  R_other:
    title: Rate of a spring of the nest
    symbol: R_j
    formula: "join(R, over=other)"
    unit: N/mm
    source: *statics
  L0_other:
    title: Free length of a spring of the nest
    symbol: L0_j
    formula: "join(L0, over=other)"
    unit: mm
    source: *statics
  R_stage:
    title: Rate of the nest once this spring carries load
    formula: sum(R_other, over=other, where=L0_other >= L0)
    unit: N/mm
    source: *statics
  P_engage:
    title: Load on the nest at which this spring starts to carry load
    symbol: P_e
    formula: sum(R_other * (L0_other - L0), over=other, where=L0_other > L0)
    unit: N
    source: *statics
  P:
    title: Total load
    formula: join(force_at(L_listed) if given(L_listed) else F_listed, over=load)
    unit: N
    source: *statics
  s_Q_load:
    title: Lateral deflection under the load
    symbol: s_Q
    formula: join(s_Q_listed if given(s_Q_listed) else s_Q, over=load)
    unit: mm
    source: {at: the inputs, basis: derived}
  on_lighter_bogie:
    title: The spring is in the bogie with the lower load
    symbol: lighter_bogie
    formula: "false"
    source: *statics
  L_nest: {title: Length between the seats, formula: length_at(P), unit: mm, source: *statics}
  loose:
    title: The spring does not touch its upper seat
    formula: not longest and P <= P_engage
    source: *statics
  F: {title: Spring force, formula: "0 if loose else R * max(L0 - L_nest, 0)", unit: N, source: *statics}
  any_own_line:
    title: The case gives a Goodman line for at least one spring
    symbol: any_Goodman_line_given
    formula: any(own_line, over=spring)
    source: *statics
  # The dynamic factor applies to the total load. So the force of a spring that engages late varies by a larger share.
  F_ko: {title: Upper spring force, formula: force_on_spring((1 + k_dyn) * P), unit: N, source: *statics}
  F_ku: {title: Lower spring force, formula: force_on_spring((1 - k_dyn) * P), unit: N, source: *statics}
  tau_ko:
    title: Corrected upper stress
    formula: stress_under(F_ko, 1 + k_dyn)
    unit: MPa
    source: &table {ref: railbus-thesis, at: table 8, basis: derived}
  tau_ku:
    title: Corrected lower stress
    formula: stress_under(F_ku, 1 - k_dyn)
    unit: MPa
    source: *table
  s_curve:
    title: Lateral deflection calculated from the suspension
    unit: mm
    source: &given {at: the inputs, basis: derived}
    cases:
      - {when: not given("suspension"), formula: 0}
      - outside: A nest does not use the suspension. Give the lateral deflection (spring.lateral_deflection)
  k_susp:
    title: Dynamic factor calculated from the suspension
    source: *given
    cases:
      - {when: not given("suspension"), formula: 0}
      - outside: A nest does not use the suspension. Give the dynamic factor (spring.dynamic_factor)

rules:
  some_spring:
    require: count(over=spring) > 0
    message: The nest has no spring. List its springs (spring.nest)

not_assessed:
  loads_not_from_suspension:
    when: given("suspension")
    message: Agreement of the nest's loads with the suspension
    help: >-
      A nest does not take its loads from the suspension. Check yourself that its loads (spring.loads) match the
      vehicle.
