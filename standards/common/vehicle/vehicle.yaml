format: 1
title: The vehicle
uses: [common/sources]

inputs:
  vehicle_kind:
    title: Kind of vehicle
    from: vehicle.kind
    choices: [passenger, freight, refrigerated, locomotive, multiple_unit, special]
  gauge:
    title: Track gauge
    from: vehicle.gauge
    choices: [standard, broad, narrow]
    or_quantity: {narrow: 300 mm..1420 mm, standard: 1420 mm..1450 mm, broad: 1450 mm..2200 mm}
  tilting: {title: Whether the body tilts, from: vehicle.tilting, type: boolean}
  h1:
    title: Centre of gravity above the axle centre line
    from: vehicle.cog_height
    unit: mm
    typical: 1500
    above: 0
    usual: 300..3500
  V: {title: Design speed, from: vehicle.max_speed, unit: km/h, above: 0, usual: 5..600}
  n_axles: {title: Axles of the vehicle, from: vehicle.axles, type: integer, at_least: 2, usual: 2..32}
  f_st: {title: Static deflection of the suspension, from: vehicle.static_deflection, unit: mm, above: 0, usual: 3..600}
  A_side: {title: Side area that the wind meets, from: vehicle.side_area, unit: m^2, above: 0, usual: 2..160}
  h_w:
    title: Centre of the side area above the axle centre line
    from: vehicle.side_area_height
    unit: mm
    typical: 1500
    above: 0
    usual: 300..3500
  l_bogies:
    title: Distance between the bogie pivots
    from: vehicle.bogie_spacing
    unit: mm
    typical: 15000
    above: 0
    usual: 1500..30000
  l_bogie:
    title: Wheelbase of a bogie
    from: vehicle.bogie_wheelbase
    unit: mm
    typical: 2000
    above: 0
    usual: 500..5000
  l_wagon:
    title: Wheelbase of a two-axle wagon
    from: vehicle.wheelbase
    unit: mm
    typical: 8000
    above: 0
    usual: 500..15000
  h_T:
    title: Bogie pivot above the axle centre line
    from: vehicle.pivot_height
    unit: mm
    at_least: 0
    usual: [0, 20..1500]

values:
  g:
    title: Acceleration of gravity
    value: 9.81 m/s^2
    source: {at: the standard value to three digits, basis: derived}
