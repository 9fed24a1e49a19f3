# The force of a spring that comes loose in service passes through zero, where no spring keeps its ends seated.
# Only such a spring is spared that check at part load.
format: 1
uses: [./02-sharing, ./guards/03-engaging]

axes:
  other_load: {title: Each load, join: [{each: [load]}]}

values:
  gap:
    title: Gap between the spring and its upper seat
    formula: max(L_nest - L0, 0)
    unit: mm
    source: &statics {at: statics, basis: derived}
  clearly_loose:
    title: Whether the gap is at least 1 % of the free length
    formula: gap >= 0.01 * L0
    source: {at: railcalc's own rule for a loose spring, basis: derived}
  P_other: {title: Each load, symbol: P, formula: "join(P, over=other_load)", unit: N, source: *statics}
  s_Q_other:
    title: Lateral deflection under each load
    symbol: s_Q
    formula: join(s_Q_load, over=other_load)
    unit: mm
    source: *statics
  engaging:
    title: Whether the spring comes loose in service, and a higher load has at least this lateral deflection
    formula: any(clearly_loose, over=load) and any(P_other > P and s_Q_other >= s_Q_load, over=other_load)
    source: *statics

not_assessed:
  moment_of_engaging:
    when: not all(longest, over=spring)
    message: A shorter spring as it engages (its impact, and its ends sliding or tipping while its force is small)
  seating_at_part_load:
    when: s_Q_load > 0 and engaging and not loose
    message: Whether the ends stay seated at part load, for a spring that comes loose under a lower load

bookkeeping: [longest, P_other, s_Q_other]

revisions:
  - since: 0.3.0
    of: [engaging, ends_seated, loose_by_a_clear_gap, seated_once_engaged]
    why: A shorter spring must keep its ends seated under every load, unless it comes loose in service.
