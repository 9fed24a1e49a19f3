# What is the same for one spring and for a nest of them.
format: 1
title: The loads, seating and cycles of a spring
within: common/spring/duty
uses: [common/sources]

needs:
  s_curve:
    title: Lateral deflection that follows from the suspension
    unit: mm
    outside: This standard does not read the suspension; give spring.lateral_deflection
  k_susp:
    title: Dynamic factor that follows from the suspension
    outside: This standard does not read the suspension; give spring.dynamic_factor

axes:
  listed_load: {title: Loads unless a suspension block gives them, from: spring.loads}

inputs:
  F_listed:
    title: Force of the load
    symbol: F
    from: spring.loads.*.force
    unit: N
    at_least: 0
    usual: [0, 0.001..1e6]
    hint: Or give its length.
  L_listed: {title: Length under the load, symbol: L, from: spring.loads.*.length, unit: mm, above: 0, usual: 0.3..2000}
  F_stop: {title: Force at the stop, from: spring.stop_force, unit: N, above: 0, usual: 0.001..1e6}
  seating:
    title: Seating of the ends
    from: spring.seating
    choices: [fixed_free, pinned_pinned, fixed_swaying, fixed_pinned, fixed_fixed]
  s_Q:
    title: Lateral deflection
    from: spring.lateral_deflection
    unit: mm
    at_least: 0
    usual: [0, 0.01..300]
    usual_ratio: {to: D, range: [0, 0.005..0.9]}
    default:
      formula: s_curve if given("suspension") else max(s_Q_listed, over=listed_load, where=given(s_Q_listed), otherwise=0)
  s_Q_listed:
    title: Lateral deflection under the load, as given
    symbol: s_Q
    from: spring.loads.*.lateral_deflection
    unit: mm
    at_least: 0
    usual: [0, 0.01..300]
    usual_ratio: {to: D, range: [0, 0.005..0.9]}
  k_dyn:
    title: Dynamic factor
    from: spring.dynamic_factor
    at_least: 0
    usual: [0, 0.02..1]
    default: {when: given("suspension"), formula: k_susp}
    hint: Give 0 for a spring that only cycles between its loads.
  N: {title: Load cycles, from: spring.cycles, at_least: 1, usual: 2e4..1e9}
  full_stroke:
    title: Whether the spring also cycles between its lowest and highest load
    from: spring.full_stroke
    type: boolean
    default: {formula: k_dyn == 0}
