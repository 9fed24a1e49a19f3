format: 1
within: ../7.11.6-fatigue-curve
part: fatigue_test

values:
  N_axis: {title: Cycles, formula: "min(N_test, over=specimen)", source: &drawing {at: drawing, basis: derived}}
  N_last: {title: Most cycles run, formula: "max(N_test, over=specimen)", source: *drawing}

figures:
  fatigue_curve:
    title: Fatigue curve
    log_x: true
    layers:
      - {kind: curve, x: N_axis, y: sigma_curve, from: N_axis, until: N_last}
      - {kind: points, x: N_test, y: sigma_test, when: broken, title: Cracked}
      - {kind: points, x: N_test, y: sigma_test, when: not broken, title: Ran out}
