# The wheel's safety factors (7.7.2, eq. 45–49, and annex Б).
format: 1
uses:
  - ./7.5.2-wheel-stresses
  - ./guards/7.7.2-wheel-pairing
  - ./guards/7.7.2-wheel-plausibility
  - ./7.6.3-wheel-endurance
  - ./guards/7.7.2-wheel-strength
part: wheel

blocks:
  wheel:
    title: Wheel
    help: >-
      Give the outline of the wheel, so that railcalc calculates its stresses, or give stresses from your own
      finite-element analysis. For a wheel alone, keep this block and the vehicle (vehicle), and delete all other
      blocks.

labels:
  von_mises: von Mises
  max_shear: maximum shear stress (Tresca)
  bench: bench tests
  bench_and_track: bench tests and running tests

inputs:
  sigma_T:
    title: Yield strength of the wheel
    help: >-
      This is the yield strength of the steel in the web of the wheel or wheel centre. Take it from the material
      specification. With an outline, it is used for the hub too.
    from: wheel.yield_strength
    unit: MPa
    above: 0
    usual: 200..1000
  sigma_eq_peak:
    title: Highest equivalent stress in the web
    help: >-
      Take the highest equivalent stress in the web or spokes from your finite-element analysis, with the fits, residual
      stresses and rail forces together (7.7.2.1). It is needed if any point gives only its governing principal stress.
    from: wheel.max_equivalent_stress
    unit: MPa
    above: 0
    usual: 20..1500
  criterion:
    title: Equivalent stress criterion
    help: >-
      The standard uses the von Mises stress, and allows the maximum shear stress (Tresca) criterion in its place
      (7.5.2). Choose the one that your other results for this wheel use.
    from: wheel.criterion
    choices: [von_mises, max_shear]
    default: von_mises
  alpha_T:
    title: Yield ratio of tension to compression
    help: >-
      This is the wheel's yield strength in tension, divided by its yield strength in compression. Take both from the
      material data. Only the maximum shear stress criterion uses it (equation 47).
    from: wheel.yield_ratio
    above: 0
    at_most: 1
    usual: 0.5..1
    default: 1
  wheel_tests:
    title: Tests made on the wheel design
    help: >-
      Choose the tests whose results the calculation takes into account. Clause 7.7.2.2 requires a fatigue safety factor
      of 1.7 without tests, 1.5 with fatigue tests on a bench, and 1.3 with running tests on track as well.
    symbol: tests
    from: wheel.tests
    choices: [none, bench, bench_and_track]
    default: none
  n_k_req:
    title: Required wheel factor against yield
    help: >-
      This is the least safety factor against yield that the web must have. Clause 7.7.2.1 gives 1.0 for locomotives and
      special stock. For other vehicles railcalc uses 1.2, the upper end of the range in annex Б, unless you enter a
      value.
    from: wheel.required_static_factor
    at_least: 1
    usual: 1..2
    default: {formula: n_k_by_kind}
    source: {ref: gost-33783, at: §7.7.2.1 and Б.4.1, basis: derived}

tables:
  wheel_factors:
    title: Required fatigue safety factor of a wheel
    source: &factors {ref: gost-33783, at: §7.7.2.2, basis: printed}
    keys: {tests: text}
    columns: {factor: number}
    rows:
      - [none, 1.7]
      - [bench, 1.5]
      - [bench_and_track, 1.3]

values:
  sigma_eq:
    title: Equivalent stress
    unit: MPa
    cases:
      - when: criterion == "max_shear"
        formula: sigma_top - alpha_T * sigma_low
        source: {ref: gost-33783, at: eq. 18 and 47, basis: printed}
      - otherwise: >-
          sqrt(((pick(sigma_p, principal="1") - pick(sigma_p, principal="2"))**2
          + (pick(sigma_p, principal="2") - pick(sigma_p, principal="3"))**2
          + (pick(sigma_p, principal="3") - pick(sigma_p, principal="1"))**2) / 2)
        source: {ref: gost-33783, at: eq. 16 and 46, basis: printed}
  sigma_eq_found:
    title: Highest equivalent stress given in the case
    symbol: sigma_eq,given
    formula: >-
      max(max(sigma_eq, over=(point, turn), where=by_components or by_principals, otherwise=0),
      sigma_eq_peak if given(sigma_eq_peak) or not all(by_components or by_principals, over=point) else 0)
    unit: MPa
    source: {ref: gost-33783, at: §7.7.2.1, basis: printed}
  has_printed_static_factor:
    title: The vehicle is a locomotive or special stock
    symbol: locomotive or special stock
    formula: given(vehicle_kind) and vehicle_kind in ("locomotive", "special")
    source: {ref: gost-33783, at: §7.7.2.1, basis: printed}
  sigma_eq_floor:
    title: Lowest equivalent stress that is possible with the given principal stresses
    symbol: sigma_eq,min
    # At a free surface it is at least √3/2 of a principal stress, whatever peak the case states.
    formula: >-
      max(sqrt(3) / 2 * max(abs(s_0), abs(s_180)), over=point, where=not (by_components or by_principals), otherwise=0)
    unit: MPa
    source: &floor {at: tensor algebra, basis: derived}
  sigma_eq_max:
    title: Highest equivalent stress in the wheel
    unit: MPa
    source: *floor
    cases:
      - when: from_outline
        formula: max(sigma_eq_run, sigma_eq_peak) if given(sigma_eq_peak) else sigma_eq_run
        source: {ref: gost-33783, at: §7.7.2.1, basis: printed}
      - otherwise: max(sigma_eq_found, sigma_eq_floor)
  n_k:
    title: Safety factor of the wheel against yield
    formula: sigma_T / sigma_eq_max
    source: &static
      ref: gost-33783
      at: eq. 45 and Б.1
      basis: corrected
      printed: "45: n_k − σ_eq/σ_max"
      note: The formula is damaged in the scan. The factor is the yield strength divided by the stress, as in annex Б.
  n_wheel_req:
    title: Required safety factor of the wheel against fatigue
    formula: wheel_factors(wheel_tests)
    source: *factors
  severity:
    title: Stress amplitude corrected for the mean stress
    symbol: sigma_a,eq
    formula: sa_c / max(k_2c, 1e-9)
    unit: MPa
    source: &worst {ref: gost-33783, at: eq. 48, basis: derived}
  is_worst:
    title: This direction governs fatigue at the point
    symbol: governing direction
    formula: "severity == max(severity, over=principal)"
    source: *worst
  n_wheel:
    title: Safety factor of the wheel against fatigue
    formula: sigma_a0 * k_2 / sigma_ai
    source: &fatigue {ref: gost-33783, at: eq. 48, basis: printed}
  k_2c:
    title: Mean-stress factor in one direction
    formula: "min(1 - 0.42 * sm_c / sigma_T, 1.3)"
    source: &factor {ref: gost-33783, at: eq. 49, basis: printed}
  k_1:
    title: Mean-stress factor of the bench tests
    formula: "min(1 - 0.42 * sigma_mD / sigma_T, 1.3)"
    source: *factor
  k_2: {title: Mean-stress factor in service, formula: "first(k_2c, over=principal, where=is_worst)", source: *factor}
  n_k_strict:
    title: Upper end of the range of required safety factors against yield
    symbol: n_k,upper
    value: 1.2
    source: {ref: gost-33783, at: §Б.4.1, basis: printed}
  sa_c:
    title: Stress amplitude in one direction
    symbol: sigma_a,c
    formula: abs(pick(sigma_c, turn="0") - pick(sigma_c, turn="180")) / 2
    unit: MPa
    source: &amplitude {ref: gost-33783, at: eq. Б.3, basis: printed}
  sigma_ai:
    title: Stress amplitude in the wheel
    formula: "first(sa_c, over=principal, where=is_worst)"
    unit: MPa
    source: *amplitude
  sm_c:
    title: Mean stress in one direction
    symbol: sigma_m,c
    formula: sum(sigma_c, over=turn) / 2
    unit: MPa
    source: &mean {ref: gost-33783, at: eq. Б.4, basis: printed}
  sigma_mi:
    title: Mean stress in the wheel
    formula: "first(sm_c, over=principal, where=is_worst)"
    unit: MPa
    source: *mean
  n_k_by_kind:
    title: Required factor against yield for this kind of vehicle
    symbol: n_k,kind
    cases:
      - {when: has_printed_static_factor, formula: 1, source: {ref: gost-33783, at: §7.7.2.1, basis: printed}}
      - otherwise: n_k_strict if given(vehicle_kind) else 1
        source: &static_factor {rule_of: railcalc, ref: gost-33783, at: §7.7.2.1 and Б.4.1, basis: derived}

checks:
  wheel_static: {title: Wheel yield, require: n_k >= n_k_req, source: *static}
  wheel_fatigue:
    title: Wheel fatigue
    when: sigma_ai > 0 and pairing_is_settled
    require: n_wheel >= n_wheel_req
    source: *fatigue

advice:
  static_factor_needs_the_kind:
    when: not given(n_k_req)
    require: given(vehicle_kind)
    message: >-
      The case does not give the kind of vehicle (vehicle.kind), so the wheel is checked against yield with the factor
      1.0 of locomotives and special stock (7.7.2.1). To pass, it must also reach the 1.2 that is used for other
      vehicles
    source: *static_factor
  static_factor_is_printed:
    when: given(vehicle_kind) and not given(n_k_req)
    require: has_printed_static_factor
    message: >-
      The available copy of 7.7.2.1 gives the wheel's required factor against yield only for locomotives and special
      stock. For this vehicle 1.2 is used, the upper end of the range 1.0 to 1.2 in annex Б. If another factor applies,
      give it (wheel.required_static_factor)
    source: *static_factor

validity:
  static_factor_is_settled:
    when: not given(vehicle_kind) and not given(n_k_req)
    require: n_k >= n_k_strict or n_k < n_k_req
    message: >-
      The wheel's safety factor against yield is below 1.2. Only locomotives and special stock may have less. Give
      the kind of vehicle (vehicle.kind)
    source: *static_factor
  stress_alternates:
    require: any(sigma_ai > 0, over=point)
    message: >-
      The stress does not change over a turn at any point, so the wheel's fatigue is not checked. Check the stresses at
      0° and 180°, or the forces on the wheel
    source: *worst

result_tables:
  wheel_points: {title: Fatigue of the wheel by point, columns: [sigma_ai, sigma_mi, k_2, n_wheel, n_wheel_req]}

bookkeeping: [is_worst, has_printed_static_factor]

revisions:
  - since: 0.3.0
    of: [wheel_static, static_factor_is_settled]
    why: >-
      The required factor against yield is 1.0 only for locomotives and special stock. Other vehicles need 1.2, the
      upper end of the range in annex Б.
  - since: 0.5.0
    of: [n_k_req, n_k_by_kind]
    why: The factor 1.0 of locomotives and special stock is cited from 7.7.2.1. Its value is the same.
