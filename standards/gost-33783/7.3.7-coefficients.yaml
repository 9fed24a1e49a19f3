# The coefficients of table 3 that a case gives (7.3.7).
format: 1

blocks:
  gost:
    title: Coefficients for GOST 33783
    help: >-
      Only GOST 33783 uses these values. Its table 3 says how to choose the load coefficients. To check a wheel or a
      tyre alone, keep only its own block (wheel or tyre) and the vehicle (vehicle).

inputs:
  k_h:
    title: Frame force coefficient
    help: >-
      This is the lateral force of the frame on the wheelset, divided by the static load of one wheel. Table 3 gives 0.3
      for satisfactory track with an effective lateral suspension, and 0.4 or more for station tracks, sidings and other
      such tracks, or for a less effective lateral suspension. It has no figures by kind of vehicle, but asks you to use
      data from similar vehicles and from running tests.
    from: gost.k_h
    above: 0
    usual: 0.1..1
  k_v:
    title: Vertical dynamic coefficient
    help: >-
      This is the extra vertical load on an axlebox from the oscillation of the sprung mass, divided by the static
      sprung load on that axlebox. Table 3 gives up to 0.2 for air suspension on well-maintained track, 0.3 for
      satisfactory track and suspension, and 0.4 or more for station tracks, sidings and other such tracks, or for a
      poorer suspension. It has no figures by kind of vehicle, but asks you to use data from similar vehicles and from
      running tests.
    from: gost.k_v
    above: 0
    usual: 0.1..1
  k_c:
    title: Centrifugal force coefficient
    help: >-
      This is the part of the centrifugal force on the sprung mass that the cant of the track does not balance, divided
      by the sprung weight. Table 3 gives 0.05 to 0.1, with no figures by kind of vehicle. Clause 7.3.2 takes an
      unbalanced acceleration of 0.07 g in curves, which corresponds to 0.07.
    from: gost.k_c
    at_least: 0
    usual: 0.02..0.2
  k_w:
    title: Wind load coefficient
    help: >-
      This is the wind force on the side of the body, divided by the sprung weight. Table 3 takes a wind pressure of 490
      N/m², and recommends 0.05.
    from: gost.k_w
    at_least: 0
    usual: 0.04..0.2
    default: 0.05
    source: &table {ref: gost-33783, at: table 3, basis: printed}
  f:
    title: Lateral wheel–rail friction
    help: >-
      This is the friction coefficient of the inner wheel as it slides across its rail in a curve. Table 3 gives 0.25.
    from: gost.friction
    at_least: 0
    default: 0.25
    source: *table
    usual: 0.2..0.5
  j_T:
    title: Acceleration of the motor or gearbox
    help: >-
      This is the vertical acceleration of the motor or axle gearbox where it is supported on the axle, as a multiple of
      g. For ordinary rigid gears, table 3 gives about half of the axlebox's acceleration. Enter a value only if you
      have a better one, for example from running tests.
    from: gost.j_T
    above: 0
    usual: 2..15
    default: {formula: j_v / 2}
    source: *table
