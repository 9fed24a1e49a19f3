# The fatigue curve for 50 % failure, from bench tests (7.11.6 and annex К).
format: 1
uses: [common/sources, ./figures/7.11.6-fatigue-curve]
part: fatigue_test

axes:
  specimen: {title: Specimen, from: fatigue_test.specimens}

inputs:
  sigma_test:
    title: Stress amplitude of the specimen
    from: fatigue_test.specimens.*.stress
    unit: MPa
    above: 0
    usual: 40..600
  N_test:
    title: Cycles that the specimen ran
    from: fatigue_test.specimens.*.cycles
    at_least: 1
    usual: 1e4..5e8
    usual_ratio: {to: N_base, range: ..5}
  broken: {title: Whether the specimen cracked, from: fatigue_test.specimens.*.broken, type: boolean}
  N_base: {title: Base number of cycles, from: fatigue_test.base_cycles, at_least: 1, usual: 1e6..3e8}
  sigma_wanted:
    title: Endurance limit to confirm
    from: fatigue_test.required_limit
    unit: MPa
    above: 0
    usual: 50..400
  test_object:
    title: What was tested (an axle at a free surface or under a fit)
    from: fatigue_test.part
    choices: [wheel, axle_free, axle_fitted]
    default: {formula: '"axle_fitted" if given("axle") and not given("wheel") else "wheel"'}

tables:
  test_bases:
    title: Base number of cycles
    source: {ref: gost-33783, at: §7.6.1.1 and §7.6.3.1, basis: printed}
    keys: {test_object: text}
    columns: {cycles: number}
    rows:
      - [wheel, 2e7]
      - [axle_free, 5e7]
      - [axle_fitted, 1e8]

values:
  sigma_broke:
    title: Lowest stress that cracked a specimen
    formula: "min(sigma_test, over=specimen, where=broken)"
    unit: MPa
    source: &levels {ref: gost-33783, at: §7.11.6.6, basis: derived}
  has_slope:
    title: Whether specimens cracked at two stresses or more
    formula: any(broken, over=specimen) and any(broken and sigma_test > sigma_broke, over=specimen)
    source: *levels
  k_curve:
    title: Slope of lg N over the stress
    unit: 1/MPa
    source: &fit {ref: gost-33783, at: §7.11.6.5, basis: printed}
    cases:
      - {when: has_slope, formula: "slope(log10(N_test), sigma_test, over=specimen, where=broken)"}
      - outside: A fatigue curve needs specimens that cracked at two different stresses
  a_curve:
    title: Intercept of lg N
    formula: mean(log10(N_test) - k_curve * sigma_test, over=specimen, where=broken, otherwise=0)
    source: *fit
  survived:
    title: Whether the specimen ran out below every crack
    formula: not broken and N_test >= N_base and (not any(broken, over=specimen) or sigma_test < sigma_broke)
    source: *levels
  sigma_out:
    title: Highest stress of a run-out
    formula: "max(sigma_test, over=specimen, where=survived, otherwise=0)"
    unit: MPa
    source: *levels
  count_at_limit:
    title: Run-outs at the highest stress of one
    formula: count(over=specimen, where=survived and sigma_test == sigma_out)
    source: *levels
  sigma_limit:
    title: Endurance limit from the tests
    unit: MPa
    source: *levels
    cases:
      - {when: count_at_limit >= 2, formula: sigma_out}
      - when: limit_is_confirmed
        formula: min(sigma_test, over=specimen, where=survived and sigma_test >= sigma_wanted)
      - outside: The endurance limit needs two specimens that ran to the base at the same stress, below every crack
  N_knee: {title: Cycles at the knee of the curve, formula: 10**(a_curve + k_curve * sigma_limit), source: *fit}
  sigma_curve:
    title: Stress amplitude on the fatigue curve
    formula: max((log10(N_axis) - a_curve) / k_curve, sigma_out)
    unit: MPa
    source: *fit
  limit_is_confirmed:
    title: Whether three specimens ran out at the required limit or above
    formula: given(sigma_wanted) and count(over=specimen, where=survived and sigma_test >= sigma_wanted) >= 3
    source: {ref: gost-33783, at: §7.11.6.7, basis: printed}

validity:
  six_specimens:
    when: not limit_is_confirmed
    require: count(over=specimen) >= 6
    message: A fatigue curve needs at least six specimens
    source: *fit
  enough_at_the_limit:
    when: not limit_is_confirmed
    require: count_at_limit >= 0.4 * count(over=specimen)
    message: 40 to 50 % of the specimens must be tested at the endurance limit, or three run out at the required one
    source: {ref: gost-33783, at: §7.11.6.6, basis: printed}
  curve_falls:
    when: has_slope
    require: k_curve < 0
    message: The fitted life rises with the stress, so these results give no fatigue curve
    source: *levels
  long_enough_base:
    require: N_base >= test_bases(test_object)
    message: The base is 20 million cycles for wheels, and 50 or 100 million for axles; see fatigue_test.part
    source: {ref: gost-33783, at: §7.6.1.1 and §7.6.3.1, basis: printed}

checks:
  tested_endurance:
    title: Endurance limit confirmed by tests
    when: given(sigma_wanted)
    require: sigma_limit >= sigma_wanted
    source: {ref: gost-33783, at: §7.11.6.7, basis: derived}
  no_early_crack:
    title: No crack at the required limit or below
    when: given(sigma_wanted) and any(broken, over=specimen)
    require: sigma_broke > sigma_wanted
    source: {ref: gost-33783, at: §7.11.6.7, basis: derived}

not_assessed:
  limit_is_only_confirmed:
    when: limit_is_confirmed and (count(over=specimen) < 6 or count_at_limit < 0.4 * count(over=specimen))
    message: The endurance limit itself, for which too few specimens were tested; the required one is confirmed
  base_of_an_axle:
    when: not given(test_object) and test_object == "wheel" and N_base < 1e8
    keys: [fatigue_test.part]
    message: An axle's longer base (without fatigue_test.part the specimens are taken to be wheels)

results:
  - {value: k_curve, when: has_slope or not limit_is_confirmed}
  - {value: a_curve, when: has_slope or not limit_is_confirmed}
  - sigma_limit
  - {value: N_knee, when: has_slope or not limit_is_confirmed}

revisions:
  - since: 0.2.0
    of: [enough_at_the_limit, long_enough_base]
    why: A test needs 40 % of its specimens at the limit or three run-outs, and an axle needs its longer base.

bookkeeping: [has_slope]
