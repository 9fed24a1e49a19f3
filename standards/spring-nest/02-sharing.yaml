# The springs stand between the same two seats, so a shorter one carries nothing until the seats have closed on it.
# With 03-engaging.yaml, these are the names that en-13906-1/02-single.yaml defines for one spring.
format: 1
uses: [./01-springs, common/spring/service]

axes:
  load: {title: Load, join: [{each: [listed_load]}]}
  other: {title: Each spring of the nest, join: [{each: [spring]}]}

functions:
  # The longest spring always counts, so that a length above the free one shows as a pull.
  force_at:
    title: Load at a length
    arguments: [length]
    formula: sum(R * (L0 - length), over=spring, where=L0 > length or longest)
    source: &statics {at: statics, basis: derived}
  # Each stage is a straight line. The nest only stiffens, so the one that holds is that which leaves it longest.
  length_at:
    title: Length under a load
    arguments: [force]
    formula: max(L0 - (force - P_engage) / R_stage, over=spring)
    source: *statics
  force_on_spring:
    title: The spring's part of a load
    arguments: [force]
    formula: R * max(L0 - length_at(force), 0)
    source: *statics
  all_springs: {title: The sum over the springs, arguments: [each], formula: "sum(each, over=spring)", source: *statics}
  worst_spring:
    title: The largest value among the springs
    arguments: [each]
    formula: max(each, over=spring)
    source: *statics

values:
  longest: {title: Whether no spring is longer, formula: "L0 == max(L0, over=spring)", source: *statics}
  R_other: {title: Rate of each spring, symbol: R, formula: "join(R, over=other)", unit: N/mm, source: *statics}
  L0_other: {title: Free length of each spring, symbol: L0, formula: "join(L0, over=other)", unit: mm, source: *statics}
  R_stage:
    title: Rate of the nest once this spring has engaged
    formula: sum(R_other, over=other, where=L0_other >= L0)
    unit: N/mm
    source: *statics
  P_engage:
    title: Load at which the spring engages
    formula: sum(R_other * (L0_other - L0), over=other, where=L0_other > L0)
    unit: N
    source: *statics
  P:
    title: Whole load
    formula: join(force_at(L_listed) if given(L_listed) else F_listed, over=load)
    unit: N
    source: *statics
  s_Q_load:
    title: Lateral deflection under the load
    symbol: s_Q
    formula: join(s_Q_listed if given(s_Q_listed) else s_Q, over=load)
    unit: mm
    source: {at: what the case gives, basis: derived}
  on_lighter_bogie: {title: Whether the load is that of a spring in the less loaded bogie, formula: "false", source: *statics}
  L_nest: {title: Length between the seats, formula: length_at(P), unit: mm, source: *statics}
  loose:
    title: Whether the spring stands clear of its upper seat
    formula: not longest and P <= P_engage
    source: *statics
  F: {title: Spring force, formula: 0 if loose else force_on_spring(P), unit: N, source: *statics}
  any_own_line:
    title: Whether any spring has its own Goodman line
    formula: any(own_line, over=spring)
    source: *statics
  # It is the whole load that swings by the factor. A spring that engages late swings by far more of its own force.
  tau_ko:
    title: Corrected upper stress
    formula: stress_under(force_on_spring((1 + k_dyn) * P), 1 + k_dyn)
    unit: MPa
    source: &table {ref: railbus-thesis, at: table 8, basis: derived}
  tau_ku:
    title: Corrected lower stress
    formula: stress_under(force_on_spring((1 - k_dyn) * P), 1 - k_dyn)
    unit: MPa
    source: *table
  s_curve:
    title: Lateral deflection that follows from the suspension
    unit: mm
    source: &given {at: what the case gives, basis: derived}
    cases:
      - {when: not given("suspension"), formula: 0}
      - outside: A nest does not read the suspension; give spring.lateral_deflection
  k_susp:
    title: Dynamic factor that follows from the suspension
    source: *given
    cases:
      - {when: not given("suspension"), formula: 0}
      - outside: A nest does not read the suspension; give spring.dynamic_factor

rules:
  some_spring:
    require: count(over=spring) > 0
    message: The nest has no spring. List them under spring.nest.

not_assessed:
  loads_not_from_suspension:
    when: given("suspension")
    message: Whether spring.loads are those of the suspension block, which a nest does not read
