# The rates of the whole nest, and of the nest on a rubber pad that carries all of its load.
format: 1
uses: [./02-sharing]

blocks:
  spring.pad:
    title: Rubber pad
    help: Describe the pad if there is one in series with the nest. It carries the whole load.

inputs:
  R_pad:
    title: Vertical rate of the pad
    help: >-
      This is the vertical stiffness of the pad that carries the whole nest, from its data sheet. The pad is treated as
      a linear spring.
    from: spring.pad.rate
    unit: N/mm
    above: 0
    usual: 0.1..1e6
    usual_ratio: {to: R_all_springs, range: 0.3..250}
  R_Q_pad:
    title: Transverse rate of the pad
    help: >-
      This is the sideways (shear) stiffness of the pad, from its data sheet. It is used only for the transverse rate of
      the nest and the pad together.
    from: spring.pad.transverse_rate
    unit: N/mm
    above: 0
    usual: 0.01..1e5
    usual_ratio: {to: R_pad, range: 0.003..2}

functions:
  in_series:
    title: Rate of two springs in series
    arguments: [one, another]
    formula: one * another / (one + another)
    source: &statics {at: statics, basis: derived}

values:
  R_nest: {title: Rate of the nest, formula: "sum(R, over=spring, where=not loose)", unit: N/mm, source: *statics}
  R_Q_nest:
    title: Transverse rate of the nest
    formula: sum(R_Q, over=spring, where=not loose)
    unit: N/mm
    source: *statics
  F_Q_nest: {title: Lateral force of the nest, formula: "sum(F_Q, over=spring)", unit: N, source: *statics}
  R_Q_nest_highest:
    title: Transverse rate of the nest under the highest force
    symbol: R_Q_n_nest
    formula: sum(R_Q_highest, over=spring)
    unit: N/mm
    source: *statics
  F_Q_nest_highest:
    title: Lateral force of the nest under the highest force
    symbol: F_Q_n_nest
    formula: sum(F_Q_highest, over=spring)
    unit: N
    source: *statics
  m_nest: {title: Mass of the nest, formula: "sum(m_spring, over=spring)", unit: kg, source: *statics}
  s_pad: {title: Deflection of the pad, formula: P / R_pad, unit: mm, source: *statics}
  s_total:
    title: Deflection of the nest and the pad together
    formula: max(L0, over=spring) - L_nest + s_pad
    unit: mm
    source: *statics
  R_total:
    title: Rate of the nest and the pad together
    formula: "in_series(R_nest, R_pad)"
    unit: N/mm
    source: *statics
  R_Q_total:
    title: Transverse rate of the nest and the pad together
    unit: N/mm
    source: *statics
    cases:
      - {when: R_Q_nest > 0, formula: "in_series(R_Q_nest, R_Q_pad)"}
      - outside: The transverse rate of the nest is zero or negative, so it cannot be combined with that of the pad
  R_all_springs:
    title: Rate of all springs together
    symbol: R_sum
    formula: sum(R, over=spring)
    unit: N/mm
    source: {at: statics, basis: derived}

results:
  - P_engage
  - L_nest
  - R_nest
  - R_stage
  - m_nest
  - {value: R_Q_nest_highest, when: s_Q_highest > 0}
  - {value: F_Q_nest_highest, when: s_Q_highest > 0}
  - {value: s_total, when: given("spring.pad")}
  - {value: R_total, when: given("spring.pad")}
  - {value: R_Q_total, when: given(R_Q_pad)}

result_tables:
  nest_table:
    title: Forces on the whole nest
    columns: [P, R_Q_nest, F_Q_nest]
  sharing_table:
    title: Load sharing and clearance in the nest
    columns: [P_engage, R_stage, c_radial]
  nest_rate_table:
    title: Length and rate of the whole nest
    columns: [L_nest, R_nest, s_total, R_total, R_Q_total]
  nest_totals_table:
    title: Totals for the nest
    columns: [m_nest, R_Q_nest_highest, F_Q_nest_highest]

not_assessed:
  pad_itself:
    when: given("spring.pad")
    message: Strength, creep and tilting of the pad
    help: >-
      Only the stiffness of the pad is used. Allow for its tilting when you choose the support of the spring ends
      (spring.seating).

revisions:
  - since: 0.5.0
    of: [R_all_springs]
    why: The quantity with which an input is compared has a name. The usual range is the same.
