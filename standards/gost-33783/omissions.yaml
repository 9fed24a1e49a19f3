# What the standard asks for and gives no formula for, by the part that it belongs to.
format: 1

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
    when: given("wheel")
    message: Thermal stress in the wheel from braking (7.4)
  residual_stress:
    when: given("wheel") or given("tyre")
    message: Residual stress in the tread (table 1)
  emergency_stops:
    when: given("tyre") and (not given(V) or V > unit("120 km/h") or (given(vehicle_kind) and vehicle_kind == "passenger"))
    message: The tyre's fit after repeated emergency stops, for passenger stock or a vehicle.max_speed above 120 km/h (7.3.5)
  shrink_fit_loads:
    when: given("press_fit")
    message: The control loads of a gear or disc that is shrunk on (7.10)
