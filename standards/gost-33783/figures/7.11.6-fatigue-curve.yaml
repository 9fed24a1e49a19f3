format: 1
within: ../7.11.6-fatigue-curve
part: fatigue_test

values:
  N_axis:
    title: Number of cycles
    formula: min(N_test, over=specimen)
    source: &drawing {rule_of: railcalc, at: drawing, basis: derived}
  N_last: {title: Highest number of cycles, formula: "max(N_test, over=specimen)", source: *drawing}

figures:
  fatigue_curve:
    title: Fatigue curve
    log_x: true
    y_title: Stress amplitude
    layers:
      - {kind: curve, x: N_axis, y: sigma_curve, from: N_axis, until: N_last, title: Fatigue curve}
      - {kind: points, x: N_test, y: sigma_test, when: broken, title: Cracked specimens}
      - {kind: points, x: N_test, y: sigma_test, when: not broken, title: Specimens without a crack}
