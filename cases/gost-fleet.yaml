# The example of GOST 33783, table Г.1, after 1.5 million km.
format: 1
title: Probability of failure in a fleet of axles
standards: [gost-33783]

reliability:
  safety_factor: 2.453         # the table's relative factor, which already allows for the irregular loading
  strength_variation: 0.1
  stress_variation: 0.3
  loading: regular
  fleet_size: 4800
