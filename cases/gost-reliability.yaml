# The example of GOST 33783, annex Г.2.
format: 1
title: Probability of failure of a cast wheel centre
standards: [gost-33783]

wheelset:
  wheel_diameter: 1050 mm      # assumed

reliability:
  safety_factor: 1.7
  strength_variation: 0.09
  stress_variation: 0.1
  loading: regular
  service_life: 20 year        # assumed, as is the rest
  distance_run: 480 km/day
  yield: {safety_factor: 1.6, strength_variation: 0.09, stress_variation: 0.1}
