format: 1
title: Trailer axle of a suburban unit, 1520 mm gauge (every value is made up)
standards: [gost-33783]
vehicle: {kind: multiple_unit, gauge: 1520 mm, cog_height: 1450 mm, max_speed: 120 km/h, static_deflection: 150 mm}
wheelset: {journal_mass: 14000 kg, journal_spacing: 2036 mm, contact_spacing: 1580 mm, wheel_diameter: 957 mm, wheel_mass: 400 kg, axlebox_mass: 85 kg, unsprung: []}
brake: {type: blocks_both_sides}
axle:
  material: other
  steel: {name: OS, yield_strength: 300 MPa}
  mirrored: true
  length: 2216 mm
  profile:
    - {name: journal, part: journal, length: 176 mm, diameter: 130 mm, radius: 25 mm}
    - {name: collar, part: collar, length: 62 mm, diameter: 165 mm, radius: 25 mm}
    - {name: seat, part: wheel_seat, length: 250 mm, diameter: 194 mm, hub_diameter: 263 mm, radius: 292 mm}
    - {name: body, part: body, length: 620 mm, diameter: 165 mm}
gost: {k_h: 0.3, k_v: 0.2, k_c: 0.07}
