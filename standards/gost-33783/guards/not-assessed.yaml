# What the standard asks for, but gives no formula for or the case does not describe.
format: 1

values:
  V_spin:
    title: Speed above which the centrifugal force in the wheel must be included
    value: 250 km/h
    source: {ref: gost-33783, at: §3.41, basis: printed}
  brake_is_known:
    title: The case says how the wheelset is braked
    symbol: brake known
    formula: given(brake_type) or count(over=listed_brake) > 0 or given("tyre.braking")
    source: &heat {ref: gost-33783, at: §7.4.1, basis: printed}
  wheel_is_heated:
    title: A brake acts on the wheel
    symbol: wheel heated
    formula: >-
      given("tyre.braking") or (given(brake_type) and brake_type not in ("axle_discs", "none"))
      or any(not given(brake_type_k) or brake_type_k != "axle_discs", over=listed_brake)
    source: *heat

not_assessed:
  switch_regime:
    when: given("axle") or given("wheel")
    message: Running through switches and crossings (7.3.2)
    help: The standard names this load case, but gives no formulas for it.
  high_speed_regimes:
    when: (given("axle") or given("wheel")) and (not given(V) or V > unit("160 km/h"))
    message: The extra load cases for speeds above 160 km/h (7.3.3)
    help: >-
      The standard gives no formulas for them. They do not apply if the maximum speed is 160 km/h or less
      (vehicle.max_speed).
  axle_deflection:
    when: given("axle") and not given("axle.profile")
    message: Deflection of the axle at the bearings and gears (7.7.1.3)
    help: To have it calculated, describe the whole profile (axle.profile).
  deflection_by_elements:
    when: given("axle.profile")
    message: Deflection of the axle by finite elements (7.7.1.3)
    help: The results give the deflection by beam theory instead, including shear.
  inclined_drive:
    when: given("axle") and (given(beta_helix) or given(phi_drive))
    message: Effect of the helix angle and the drive's inclination
    help: The standard's formulas have no term for them.
  thermal_stress:
    when: given("wheel") and (wheel_is_heated or not brake_is_known)
    keys: [brake.type]
    message: Thermal stress in the wheel from braking (7.4)
    help: >-
      It needs a separate finite-element analysis. It does not apply if the wheelset has only discs on the axle, or no
      brake (brake.type).
  centrifugal_stress:
    when: given("wheel") and (not given(V) or V > V_spin)
    keys: [vehicle.max_speed]
    message: Centrifugal stress in the wheel above 250 km/h (3.41)
    help: >-
      It needs a separate finite-element analysis. It does not apply if the maximum speed is 250 km/h or less
      (vehicle.max_speed).
  residual_stress:
    when: given("wheel") or given("tyre")
    message: Residual stress in the tread (table 1)
    help: It is measured in tests (7.11.4), by agreement with the customer.
  emergency_stops:
    when: >-
      given("tyre") and (not given(V) or V > unit("120 km/h") or (given(vehicle_kind) and vehicle_kind == "passenger"))
    message: The tyre's fit after repeated emergency stops (7.3.5)
    help: >-
      The standard asks for this for passenger stock and above 120 km/h (vehicle.max_speed), but gives no formulas for
      it.
  shrink_fit_loads:
    when: given("press_fit")
    message: Proof loads of a gear or disc, if shrunk on (7.10)
    help: The standard takes these loads from GOST 11018 and GOST 4835, which railcalc does not include.
  wheel_without_press_fit:
    when: given("wheel") and not given("press_fit")
    message: The press fit of the wheel on the axle (7.10)
    help: >-
      The standard asks for a calculation or a check of the pressing diagram (table 1). To have it calculated, describe
      the fit (press_fit).
  centre_without_tyre:
    when: >-
      given("wheel") and not given("tyre")
      and given(wheel_type) and wheel_type not in ("solid", "solid_machined", "solid_peened")
    message: The fit of the tyre on this wheel centre (7.9)
    help: >-
      The standard asks for this by agreement with the customer (table 1). To have it checked, describe the tyre (tyre).
  wheel_may_have_a_tyre:
    when: given("wheel.points") and not given("tyre") and not given(wheel_type)
    message: The fit of the tyre, if the wheel has one (7.9)
    help: Give the type of the wheel (wheel.type). If it has a tyre, describe that too (tyre).
  limits_without_tests:
    when: >-
      not given("fatigue_test")
      and (given("wheel") and not given(sigma_aD) or given("axle") and not all(tested, over=section))
    message: Full-size fatigue tests, for a new design, material or manufacturer (table 1)
    help: >-
      The standard also asks for them after a change of the manufacturing process, and accepts earlier tests of
      prototypes. To have tests evaluated, list the specimens (fatigue_test).
  rim_beyond_its_limit:
    when: from_outline and not given("rim") and not unit("-1 mm") <= 2 * w_rim_run <= unit("2 mm")
    would_fail: true
    message: Rim displacement, which would fail if it were checked (Б.4.1)
    help: >-
      The standard asks for this by agreement with the customer (table 1). To have it checked, add the block for the rim
      (rim).

assumptions:
  vehicle_is_in_scope:
    when: not given(vehicle_kind)
    keys: [vehicle.kind]
    message: The vehicle is assumed to be one that the standard covers, and not a freight wagon

advice:
  rims_would_widen:
    when: from_outline and not given("rim")
    require: 2 * w_rim_run <= unit("2 mm")
    message: >-
      Under load, the distance between the rims grows by more than annex Б allows. This is checked only by agreement
      with the customer (rim)
  rims_would_narrow:
    when: from_outline and not given("rim")
    require: >-
      -2 * w_rim_run <= unit("1 mm")
    message: >-
      Under load, the distance between the rims shrinks by more than annex Б allows. This is checked only by agreement
      with the customer (rim)

bookkeeping: [brake_is_known, wheel_is_heated]

revisions:
  - since: 0.5.0
    of: [wheel_without_press_fit, centre_without_tyre, wheel_may_have_a_tyre, limits_without_tests]
    why: >-
      A press fit, a tyre's fit and fatigue tests are named as not checked where the standard asks for them for the
      wheel or axle that the case describes.
  - since: 0.5.0
    of: [rim_beyond_its_limit, rims_would_widen, rims_would_narrow]
    why: The verdict says so if the rim's displacement is not checked, but would fail.
