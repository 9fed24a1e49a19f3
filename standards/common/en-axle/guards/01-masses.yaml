format: 1
within: ../01-masses

rules:
  outer_force_is_larger:
    require: c1_own >= c2_own
    message: The outer wheel's factor is below the inner wheel's. Swap c1 and c2.

doubts:
  gauge_fits_wheelset:
    when: not given("wheelset.load_factors") and gauge != "narrow"
    require: contact_spacing > unit("1200 mm")
    keys: [vehicle.gauge]
    message: Wheels this close run on narrow gauge, whose load factors are higher; set vehicle.gauge

advice:
  wheel_stays_down:
    require: Q2 >= 0
    message: The unloaded wheel would lift under these loads; check the masses and the centre of gravity
    source: {at: statics, basis: derived}

departures:
  load_factors_of_the_case:
    when: given("wheelset.load_factors")
    keys: [wheelset.load_factors]
    message: The case's own load factors replace the standard's
