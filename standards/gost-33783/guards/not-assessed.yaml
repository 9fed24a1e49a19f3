# What the standard asks for and gives no formula for, by the part that it belongs to.
format: 1

values:
  V_spin:
    title: Speed above which the centrifugal force counts
    value: 250 km/h
    source: {ref: gost-33783, at: §3.41, basis: printed}
  brake_is_known:
    title: Whether the case says how the wheelset is braked
    formula: given(brake_type) or count(over=listed_brake) > 0 or given("tyre.braking")
    source: &heat {ref: gost-33783, at: §7.4.1, basis: printed}
  wheel_is_heated:
    title: Whether a brake acts on the wheel
    formula: >-
      given("tyre.braking") or (given(brake_type) and brake_type not in ("axle_discs", "none"))
      or any(not given(brake_type_k) or brake_type_k != "axle_discs", over=listed_brake)
    source: *heat

not_assessed:
  switch_regime:
    when: given("axle") or given("wheel")
    message: Running through switches and crossings (7.3.2)
  high_speed_regimes:
    when: (given("axle") or given("wheel")) and (not given(V) or V > unit("160 km/h"))
    message: The further regimes for a vehicle.max_speed above 160 km/h (7.3.3), for which the standard gives no formulas
  axle_deflection:
    when: given("axle") and not given("axle.profile")
    message: The axle's deflection at the bearings and gears (7.7.1.3), which follows from an axle.profile
  deflection_by_elements:
    when: given("axle.profile")
    message: The axle's deflection by finite elements (7.7.1.3); that of a beam with shear is given instead
  inclined_drive:
    when: given("axle") and (given(beta_helix) or given(phi_drive))
    message: The helix angle and the drive's inclination, for which the standard has no term
  thermal_stress:
    when: given("wheel") and (wheel_is_heated or not brake_is_known)
    keys: [brake.type]
    message: Thermal stress in the wheel from braking (7.4), which counts unless brake.type is axle_discs or none
  centrifugal_stress:
    when: given("wheel") and (not given(V) or V > V_spin)
    keys: [vehicle.max_speed]
    message: Centrifugal stress in the wheel (3.41), which counts for a vehicle.max_speed above 250 km/h
  residual_stress:
    when: given("wheel") or given("tyre")
    message: Residual stress in the tread (table 1)
  emergency_stops:
    when: given("tyre") and (not given(V) or V > unit("120 km/h") or (given(vehicle_kind) and vehicle_kind == "passenger"))
    message: The tyre's fit after repeated emergency stops, for passenger stock or a vehicle.max_speed above 120 km/h (7.3.5)
  shrink_fit_loads:
    when: given("press_fit")
    message: The control loads of a gear or disc that is shrunk on (7.10)

assumptions:
  vehicle_is_in_scope:
    when: not given(vehicle_kind)
    keys: [vehicle.kind]
    message: The vehicle is taken to be one that the standard covers, and not a freight wagon

bookkeeping: [brake_is_known, wheel_is_heated]
