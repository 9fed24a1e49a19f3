format: 1
title: Compartment coach for 140 km/h with tread brakes (every value is made up)
standards: [bg-wagon-axle]
vehicle: {kind: passenger, gauge: standard, cog_height: 1350 mm, max_speed: 140 km/h, axles: 4, static_deflection: 190 mm, side_area: 76 m^2, side_area_height: 1.95 m, bogie_spacing: 17.2 m, bogie_wheelbase: 2.5 m, pivot_height: 400 mm}
track: {curve_radius: 800 m, curve_speed: 125 km/h, cant: 140 mm, wind_pressure: 500 Pa}
wheelset: {journal_mass: 10400 kg, journal_spacing: 2000 mm, contact_spacing: 1500 mm, wheel_diameter: 920 mm, wheel_mass: 330 kg, unsprung: []}
brake: {type: blocks_both_sides, force: 65 kN, lining: cast_iron}
axle:
  material: EA1N
  mirrored: true
  length: 2180 mm
  profile:
    - {name: journal, part: journal, length: 179 mm, diameter: 120 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 71 mm, diameter: 146 mm, radius: 20 mm}
    - {name: seat, part: wheel_seat, length: 180 mm, diameter: 185 mm, hub_diameter: 240 mm, radius: 75 mm}
    - {name: body, part: body, length: 660 mm, diameter: 160 mm}
bulgarian: {deceleration_ratio: 0.25}
