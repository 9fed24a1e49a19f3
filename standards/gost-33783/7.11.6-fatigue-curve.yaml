# The fatigue curve for 50 % failure, from bench tests (7.11.6 and annex К).
format: 1
uses: [common/sources, ./figures/7.11.6-fatigue-curve]
part: fatigue_test

axes:
  specimen: {title: Specimen, from: fatigue_test.specimens}

blocks:
  fatigue_test:
    title: Fatigue tests
    help: Bench tests of full-size axles or wheels give the fatigue curve and the endurance limit (7.11.6).
  fatigue_test.specimens:
    title: Tested specimens
    help: >-
      List each tested axle or wheel. A fatigue curve needs at least six, and three run-outs can confirm a required
      limit.

labels:
  axle_free: axle, at a free surface
  axle_fitted: axle, under a fit

inputs:
  sigma_test:
    title: Stress amplitude of the specimen
    help: >-
      This is the stress amplitude at which this full-size axle or wheel was tested, which is half of the stress range.
      Take it from the test report.
    from: fatigue_test.specimens.*.stress
    unit: MPa
    above: 0
    usual: 40..600
  N_test:
    title: Cycles run by the specimen
    help: >-
      This is the number of cycles until the specimen cracked, or until the test was stopped. Take it from the test
      report.
    from: fatigue_test.specimens.*.cycles
    at_least: 1
    usual: 1e4..5e8
    usual_ratio: {to: N_base, range: ..5}
  broken:
    title: Specimen cracked
    help: Choose yes if the test ended with a fatigue crack. Choose no if it was stopped without one.
    symbol: cracked
    from: fatigue_test.specimens.*.broken
    type: boolean
  N_base:
    title: Base number of cycles
    help: >-
      This is the number of cycles that a specimen must survive to count as a run-out. The standard requires 20 million
      for wheels (7.6.3.1). For axles it requires 50 million at a free surface and 100 million under a fit (7.6.1.1).
    from: fatigue_test.base_cycles
    at_least: 1
    usual: 1e6..3e8
  sigma_wanted:
    title: Required endurance limit
    help: >-
      This is the endurance limit that the tests are to confirm, as a stress amplitude. Take it from the strength
      calculation or the specification. Without it, the tests are evaluated but nothing is checked.
    symbol: sigma_req
    from: fatigue_test.required_limit
    unit: MPa
    above: 0
    usual: 50..400
  test_object:
    title: Part that was tested
    help: >-
      Choose a wheel, the free surface of an axle, or an axle under a fit. This sets the base number of cycles that the
      standard requires. If you leave it out, wheels are assumed, unless the case describes an axle and no wheel. In
      that case, axles under a fit are assumed.
    symbol: tested part
    from: fatigue_test.part
    choices: [wheel, axle_free, axle_fitted]
    default: {formula: '"axle_fitted" if given("axle") and not given("wheel") else "wheel"'}

tables:
  test_bases:
    title: Required base number of cycles
    source: {ref: gost-33783, at: §7.6.1.1 and §7.6.3.1, basis: printed}
    keys: {test_object: text}
    columns: {cycles: number}
    rows:
      - [wheel, 2e7]
      - [axle_free, 5e7]
      - [axle_fitted, 1e8]

values:
  sigma_broke:
    title: Lowest stress amplitude that cracked a specimen
    symbol: sigma_crack
    formula: "min(sigma_test, over=specimen, where=broken)"
    unit: MPa
    source: &levels {ref: gost-33783, at: §7.11.6.6, basis: derived}
  has_slope:
    title: Specimens cracked at two or more stress levels
    symbol: cracks at two levels
    formula: any(broken, over=specimen) and any(broken and sigma_test > sigma_broke, over=specimen)
    source: *levels
  k_curve:
    title: Slope of the fatigue curve (lg N against stress)
    symbol: k_N
    unit: 1/MPa
    source: &fit {ref: gost-33783, at: §7.11.6.5, basis: printed}
    cases:
      - {when: has_slope, formula: "slope(log10(N_test), sigma_test, over=specimen, where=broken)"}
      - outside: >-
          A fatigue curve needs specimens that cracked at two different stresses. Add the results of more tests
          (fatigue_test.specimens)
  a_curve:
    title: Intercept of the fatigue curve (lg N at zero stress)
    symbol: a_N
    formula: mean(log10(N_test) - k_curve * sigma_test, over=specimen, where=broken, otherwise=0)
    source: *fit
  survived:
    title: The specimen is a run-out below every stress that caused a crack
    symbol: run-out
    formula: not broken and N_test >= N_base and (not any(broken, over=specimen) or sigma_test < sigma_broke)
    source: *levels
  sigma_out:
    title: Highest stress amplitude of a run-out
    symbol: sigma_run-out
    formula: "max(sigma_test, over=specimen, where=survived, otherwise=0)"
    unit: MPa
    source: *levels
  count_at_limit:
    title: Number of run-outs at that highest stress amplitude
    symbol: z_D
    formula: count(over=specimen, where=survived and sigma_test == sigma_out)
    source: *levels
  sigma_limit:
    title: Endurance limit from the tests
    symbol: sigma_D,test
    unit: MPa
    source: *levels
    cases:
      - {when: count_at_limit >= 2, formula: sigma_out}
      - when: limit_is_confirmed
        formula: min(sigma_test, over=specimen, where=survived and sigma_test >= sigma_wanted)
      - outside: >-
          The endurance limit needs two specimens that survived the base number of cycles at the same stress, below
          every stress that caused a crack. Add the results of more tests (fatigue_test.specimens)
        source: {ref: gost-33783, at: §7.11.6, basis: printed}
  N_knee: {title: Cycles at the knee of the curve, formula: 10**(a_curve + k_curve * sigma_limit), source: *fit}
  sigma_curve:
    title: Stress amplitude on the fatigue curve
    formula: max((log10(N_axis) - a_curve) / k_curve, sigma_out)
    unit: MPa
    source: *fit
  limit_is_confirmed:
    title: Three specimens are run-outs at or above the required limit
    symbol: limit confirmed
    formula: given(sigma_wanted) and count(over=specimen, where=survived and sigma_test >= sigma_wanted) >= 3
    source: {ref: gost-33783, at: §7.11.6.7, basis: printed}

validity:
  six_specimens:
    when: not limit_is_confirmed
    require: count(over=specimen) >= 6
    message: A fatigue curve needs at least six specimens. Add the results of more tests (fatigue_test.specimens)
    source: *fit
  enough_at_the_limit:
    when: not limit_is_confirmed
    require: count_at_limit >= 0.4 * count(over=specimen)
    message: >-
      The standard asks for 40 to 50 % of the specimens at the endurance limit, but their number there is below 40 %.
      Test more at that stress, or confirm the required limit with three run-outs
    source: {ref: gost-33783, at: §7.11.6.6, basis: printed}
  curve_falls:
    when: has_slope
    require: k_curve < 0
    message: >-
      These results give no fatigue curve, since the slope of the fitted life against the stress is not negative. Check
      the stress and the cycles of each specimen
    source: *levels
  long_enough_base:
    require: N_base >= test_bases(test_object)
    message: >-
      The base number of cycles is below the 20 million for wheels, 50 million for an axle's free surface or 100 million
      under a fit. Check the base (fatigue_test.base_cycles) and the part that was tested (fatigue_test.part)
    source: {ref: gost-33783, at: §7.6.1.1 and §7.6.3.1, basis: printed}

checks:
  tested_endurance:
    title: Endurance limit confirmed by tests
    when: given(sigma_wanted)
    require: sigma_limit >= sigma_wanted
    source: {ref: gost-33783, at: §7.11.6.7, basis: derived}
  no_early_crack:
    title: No crack at or below the required endurance limit
    when: given(sigma_wanted) and any(broken, over=specimen)
    require: sigma_broke > sigma_wanted
    source: {ref: gost-33783, at: §7.11.6.7, basis: derived}

not_assessed:
  limit_is_only_confirmed:
    when: limit_is_confirmed and (count(over=specimen) < 6 or count_at_limit < 0.4 * count(over=specimen))
    message: The actual endurance limit of the tested parts
    help: The tests confirm the required limit, but too few specimens were tested to find the actual one.
  base_of_an_axle:
    when: not given(test_object) and test_object == "wheel" and N_base < 1e8
    keys: [fatigue_test.part]
    message: The longer test that axles need, if the specimens are axles
    help: The specimens are assumed to be wheels. If they are axles, say so (fatigue_test.part).

results:
  - {value: k_curve, when: has_slope or not limit_is_confirmed}
  - {value: a_curve, when: has_slope or not limit_is_confirmed}
  - sigma_limit
  - {value: N_knee, when: has_slope or not limit_is_confirmed}

result_tables:
  curve_table:
    title: Fatigue curve from the tests
    columns: [k_curve, a_curve, sigma_limit, N_knee]

revisions:
  - since: 0.2.0
    of: [enough_at_the_limit, long_enough_base]
    why: >-
      A fatigue test needs 40 % of its specimens at the endurance limit, or three run-outs at the required limit. Axles
      need a higher base number of cycles than wheels.

bookkeeping: [has_slope]
