# The example of GOST 33783, annex Д: a freight locomotive on a slope of 29 ‰.
format: 1
title: Tyre fit under long braking
standards: [gost-33783]

tyre:
  tread_diameter: 986 mm
  seat_diameter: 900 mm
  width: 140 mm
  thickness: 43 mm
  new_thickness: 75 mm
  interference: 0.95 mm
  max_torque: 18 kN*m          # assumed
  contact:                     # assumed
    - {name: whole seat, pressure: 14 MPa, width: 100 mm}
  braking:
    wheel_load: 115 kN
    force: 2.83 kN
    speed: 50 km/h
    duration: 300 s
    gradient: 29 ‰
    heat_share: 0.7
    unevenness: 0.5
    critical_flux: 88.5 kW/m^2
