# These inputs are the same for a single spring and for a nest.
format: 1
title: The loads, seating and cycles of a spring
within: common/spring/duty
uses: [common/sources]

needs:
  s_curve:
    title: Lateral deflection calculated from the suspension
    unit: mm
    outside: This standard does not use the suspension. Give the lateral deflection (spring.lateral_deflection)
  k_susp:
    title: Dynamic factor calculated from the suspension
    outside: This standard does not use the suspension. Give the dynamic factor (spring.dynamic_factor)

blocks:
  spring.loads:
    title: Static loads
    help: >-
      List each static load with a name, such as empty and laden, and start with the lowest. For a single spring, leave
      the list out if the case describes the suspension.

labels:
  fixed_free: one end fixed and one free
  pinned_pinned: both ends pinned
  fixed_swaying: one end fixed and one swaying
  fixed_pinned: one end fixed and one pinned
  fixed_fixed: both ends fixed

axes:
  listed_load: {title: Listed load, from: spring.loads}

inputs:
  F_listed:
    title: Force of the load
    symbol: F
    help: >-
      Give the static axial force on one spring, or on one whole nest, without the dynamic part. Take it from the mass
      balance of the vehicle. You may give the length under this load (length) instead.
    from: spring.loads.*.force
    unit: N
    at_least: 0
    usual: [0, 0.001..1e6]
  L_listed:
    title: Length under the load
    symbol: L
    help: >-
      This is the compressed length of the spring between its seats, without any pad. Give either the force or the
      length of a load.
    from: spring.loads.*.length
    unit: mm
    above: 0
    usual: 0.3..2000
  F_stop:
    title: Force at the bump stop
    help: >-
      This is the force on one spring, or on one whole nest, when the suspension reaches its stop. Give either this
      force or the length at the stop.
    from: spring.stop_force
    unit: N
    above: 0
    usual: 0.001..1e6
  seating:
    title: Support of the spring ends
    help: >-
      Choose how the two ends are supported, for the buckling check. A fixed end can neither tilt nor move sideways, and
      a pinned end can only tilt. A swaying end can only move sideways, and a free end can do both.
    from: spring.seating
    choices: [fixed_free, pinned_pinned, fixed_swaying, fixed_pinned, fixed_fixed]
  s_Q:
    title: Lateral deflection
    help: >-
      This is the largest sideways offset of one end of the spring from the other, for example in a curve. Measure it
      from the centred position to one side. It applies to every load that has no lateral deflection of its own.
    from: spring.lateral_deflection
    unit: mm
    at_least: 0
    usual: [0, 0.01..300]
    usual_ratio: {to: D, range: [0, 0.005..0.9]}
    default:
      formula: >-
        s_curve if given("suspension") else max(s_Q_listed, over=listed_load, where=given(s_Q_listed), otherwise=0)
  s_Q_listed:
    title: Lateral deflection under this load
    symbol: s_Q
    help: >-
      This is the sideways offset of one end of the spring from the other, under this load only. Give it where it
      differs from load to load.
    from: spring.loads.*.lateral_deflection
    unit: mm
    at_least: 0
    usual: [0, 0.01..300]
    usual_ratio: {to: D, range: [0, 0.005..0.9]}
  k_dyn:
    title: Dynamic factor
    help: >-
      This is the amplitude of the load divided by the static load: 0.2 means that each load varies by ±20 %. Take it
      from the suspension calculation or from measurements. Give 0 for a spring that only cycles between its loads.
    from: spring.dynamic_factor
    at_least: 0
    usual: [0, 0.02..1]
    default: {when: given("suspension"), formula: k_susp}
  N:
    title: Number of load cycles
    help: >-
      Give the number of cycles that the spring must survive, from its specification. This number is counted once for
      each load, and once more for the full stroke if that is checked.
    from: spring.cycles
    at_least: 1
    usual: 2e4..1e9
  full_stroke:
    title: Cycling over the full stroke
    help: >-
      Choose yes if the spring also cycles between its lowest and its highest load. Fatigue is then checked over that
      whole range too.
    from: spring.full_stroke
    type: boolean
    default: {formula: k_dyn == 0}
