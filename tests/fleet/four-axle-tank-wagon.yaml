format: 1
title: Four-axle tank wagon of 20 t, by listed sections (every value is made up)
standards: [bg-wagon-axle]
vehicle: {kind: freight, gauge: standard, cog_height: 1700 mm, max_speed: 100 km/h, axles: 4, static_deflection: 42 mm, side_area: 36 m^2, side_area_height: 2.0 m, bogie_spacing: 9.4 m, bogie_wheelbase: 1.8 m, pivot_height: 420 mm}
track: {curve_radius: 300 m, curve_speed: 75 km/h, cant: 150 mm, wind_pressure: 500 Pa}
wheelset: {journal_mass: 18900 kg, mass: 1100 kg, journal_spacing: 2000 mm, contact_spacing: 1500 mm, wheel_diameter: 920 mm, unsprung: []}
brake: {type: blocks_both_sides, force: 70 kN, lining: cast_iron}
axle:
  material: EA1N
  sections:
    - {name: bearing end, position: 80 mm, diameter: 120 mm, part: journal}
    - {name: journal fillet, position: 90 mm, diameter: 120 mm, part: journal, notch: fillet, adjacent_diameter: 146 mm, radius: 40 mm}
    - {name: collar, position: 145 mm, diameter: 146 mm, part: collar, notch: fillet, adjacent_diameter: 240 mm, radius: 20 mm}
    - {name: wheel seat, position: 250 mm, diameter: 185 mm, part: wheel_seat}
    - {name: body fillet, position: 380 mm, diameter: 160 mm, part: body, notch: fillet, adjacent_diameter: 240 mm, radius: 75 mm}
    - {name: middle, position: 1000 mm, diameter: 160 mm, part: body}
bulgarian: {deceleration_ratio: 0.2}
