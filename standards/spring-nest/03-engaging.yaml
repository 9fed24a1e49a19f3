# The force of a spring that comes loose in service passes through zero, where no spring keeps its ends seated.
# So that check is skipped at part load, but only for such a spring.
format: 1
uses: [./02-sharing, ./guards/03-engaging]

axes:
  other_load: {title: Compared load, join: [{each: [load]}]}

values:
  gap:
    title: Gap between the spring and its upper seat
    symbol: e_gap
    formula: max(L_nest - L0, 0)
    unit: mm
    source: &statics {at: statics, basis: derived}
  clearly_loose:
    title: The gap to the upper seat is at least 1 % of the free length
    formula: gap >= 0.01 * L0
    source: {rule_of: railcalc, basis: derived}
  P_other: {title: Compared load, symbol: P_j, formula: "join(P, over=other_load)", unit: N, source: *statics}
  s_Q_other:
    title: Lateral deflection under the compared load
    symbol: s_Q_j
    formula: join(s_Q_load, over=other_load)
    unit: mm
    source: *statics
  engaging:
    title: The spring comes loose in service, and a higher load has at least this lateral deflection
    symbol: comes_loose
    formula: any(clearly_loose, over=load) and any(P_other > P and s_Q_other >= s_Q_load, over=other_load)
    source: *statics

not_assessed:
  moment_of_engaging:
    when: not all(longest, over=spring)
    message: A shorter spring at the moment when it meets its seat
    help: The impact is not calculated. Neither is the sliding or tipping of its ends while its force is small.
  seating_at_part_load:
    when: s_Q_load > 0 and engaging and not loose
    message: Contact of a shorter spring's ends at part load
    help: >-
      The spring is loose under a lower load, so its force passes through zero. No spring can keep its ends flat on
      their seats there.

bookkeeping: [longest, P_other, s_Q_other]

revisions:
  - since: 0.3.0
    of: [engaging, ends_seated, loose_by_a_clear_gap, seated_once_engaged]
    why: A shorter spring must keep its ends seated under every load, unless it comes loose in service.
