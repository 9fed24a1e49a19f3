format: 1
title: The vehicle
uses: [common/sources]

blocks:
  vehicle:
    title: Vehicle
    help: These data describe the whole vehicle. Heights are measured from the axle centre line, not from the rail.

labels:
  special: special vehicle

inputs:
  vehicle_kind:
    title: Kind of vehicle
    help: >-
      Choose the kind of vehicle that is being designed. It decides which methods and limits apply. A track machine is a
      special vehicle.
    from: vehicle.kind
    choices: [passenger, freight, refrigerated, locomotive, multiple_unit, special]
  gauge:
    title: Track gauge
    help: >-
      Choose standard, broad or narrow gauge, or enter the gauge as a length, such as 1435 mm. The EN methods use higher
      load factors for narrow gauge.
    from: vehicle.gauge
    choices: [standard, broad, narrow]
    or_quantity: {narrow: 300 mm..1420 mm, standard: 1420 mm..1450 mm, broad: 1450 mm..2200 mm}
  tilting:
    title: Tilting vehicle
    help: >-
      Choose yes if the vehicle body tilts in curves. For the EN methods you must then give your own four load factors
      (wheelset.load_factors).
    from: vehicle.tilting
    type: boolean
  h1:
    title: Centre of gravity above the axle
    help: >-
      The height of the centre of gravity of the laden mass that the wheelset carries. Measure it from the axle centre
      line, not from the rail. If the mass balance gives the height above the rail, subtract the wheel radius.
    from: vehicle.cog_height
    unit: mm
    typical: 1500
    above: 0
    usual: 300..3500
  V:
    title: Maximum speed
    help: The highest speed for which the vehicle is designed, from its specification.
    from: vehicle.max_speed
    unit: km/h
    above: 0
    usual: 5..600
  n_axles:
    title: Number of axles of the vehicle
    help: The number of axles of the whole vehicle, not of one bogie.
    symbol: n
    from: vehicle.axles
    type: integer
    at_least: 2
    usual: 2..32
  f_st:
    title: Static deflection of the suspension
    help: >-
      The vertical deflection of the suspension under the weight of the laden vehicle, from the suspension calculation.
      If there are two stages, add their deflections.
    from: vehicle.static_deflection
    unit: mm
    above: 0
    usual: 3..600
  A_side:
    title: Side area of the vehicle
    help: >-
      The area of the whole vehicle as seen from one side, on which the wind acts. Take it from the general arrangement
      drawing.
    from: vehicle.side_area
    unit: m^2
    above: 0
    usual: 2..160
  h_w:
    title: Centre of the side area above the axle
    help: >-
      The height of the centre of the side area, where the wind force acts. Measure it from the axle centre line, not
      from the rail.
    from: vehicle.side_area_height
    unit: mm
    typical: 1500
    above: 0
    usual: 300..3500
  l_bogies:
    title: Distance between the bogie pivots
    help: The distance along the vehicle between the pivots of its two bogies, from the general arrangement drawing.
    from: vehicle.bogie_spacing
    unit: mm
    typical: 15000
    above: 0
    usual: 1500..30000
  l_bogie:
    title: Wheelbase of a bogie
    help: The distance between the centre lines of the first and the last axle of one bogie, from the bogie drawing.
    from: vehicle.bogie_wheelbase
    unit: mm
    typical: 2000
    above: 0
    usual: 500..5000
  l_wagon:
    title: Wheelbase of a two-axle wagon
    help: The distance between the centre lines of the two axles. It is needed only for a wagon without bogies.
    from: vehicle.wheelbase
    unit: mm
    typical: 8000
    above: 0
    usual: 500..15000
  h_T:
    title: Bogie pivot above the axle
    help: >-
      The height of the bogie pivot, where the body passes longitudinal forces to the bogie. Measure it from the axle
      centre line, not from the rail.
    from: vehicle.pivot_height
    unit: mm
    at_least: 0
    usual: [0, 20..1500]

values:
  g:
    title: Acceleration due to gravity
    value: 9.81 m/s^2
    source: {at: standard gravity rounded to three digits, basis: derived}
