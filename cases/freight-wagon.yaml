# A made-up four-axle wagon with an axle load of 22.5 t. Every value is assumed as typical, and has no source.
format: 1
title: Freight wagon, 22.5 t, tread brakes
standards: [en-13103, bg-wagon-axle]

vehicle:                       # assumed
  kind: freight
  gauge: standard
  tilting: false
  cog_height: 1600 mm
  max_speed: 100 km/h
  axles: 4
  static_deflection: 45 mm
  side_area: 38 m^2
  side_area_height: 1.8 m
  bogie_spacing: 9 m
  bogie_wheelbase: 1.8 m
  pivot_height: 465 mm

track:                         # assumed
  curve_radius: 500 m
  curve_speed: 90 km/h
  cant: 120 mm
  wind_pressure: 500 Pa

wheelset:                      # assumed
  guiding: false
  journal_mass: 21400 kg
  mass: 1100 kg
  journal_spacing: 2000 mm
  contact_spacing: 1500 mm
  wheel_diameter: 920 mm
  unsprung: []

brake:                         # assumed
  type: blocks_both_sides
  force: 80 kN                 # of all blocks on one wheel together
  lining: cast_iron

axle:                          # assumed
  material: EA1N
  sections:
    - {name: bearing end, position: 80 mm, diameter: 130 mm, part: journal}
    - {name: journal fillet, position: 92 mm, diameter: 130 mm, part: journal, notch: fillet, adjacent_diameter: 160 mm, radius: 40 mm}
    - {name: collar, position: 145 mm, diameter: 160 mm, part: collar, notch: fillet, adjacent_diameter: 265 mm, radius: 25 mm}
    - {name: wheel seat, position: 250 mm, diameter: 205 mm, part: wheel_seat, repair_allowance: 3 mm}
    - {name: body fillet, position: 385 mm, diameter: 173 mm, part: body, notch: fillet, adjacent_diameter: 265 mm, radius: 75 mm}
    - {name: middle, position: 1000 mm, diameter: 173 mm, part: body}

bulgarian:                     # assumed
  deceleration_ratio: 0.25
