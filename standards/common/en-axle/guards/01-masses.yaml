format: 1
within: ../01-masses

rules:
  outer_force_is_larger:
    require: c1_own >= c2_own
    message: >-
      The lateral load factor of the outer wheel is lower than that of the inner wheel. Check whether c1 and c2 are
      swapped

doubts:
  gauge_fits_wheelset:
    when: not given("wheelset.load_factors") and gauge != "narrow"
    require: contact_spacing > unit("1200 mm")
    keys: [vehicle.gauge]
    message: >-
      The rolling circles are as close together as on narrow gauge, which has higher load factors. Check the track gauge
      (vehicle.gauge)

advice:
  wheel_stays_down:
    require: Q2 >= 0
    message: >-
      The less loaded wheel would leave the rail, since its vertical force is negative. Check the masses and the height
      of the centre of gravity
    source: {at: statics, basis: derived}

departures:
  load_factors_of_the_case:
    when: given("wheelset.load_factors")
    keys: [wheelset.load_factors]
    message: The case gives its own load factors in place of the standard's
