format: 1
title: Carrying axle of a tamping machine (every value is made up)
standards: [en-13103]
vehicle: {kind: special, gauge: standard, tilting: false, cog_height: 1250 mm, max_speed: 100 km/h}
wheelset: {guiding: true, journal_mass: 15200 kg, journal_spacing: 1960 mm, contact_spacing: 1500 mm, wheel_diameter: 730 mm, wheel_mass: 235 kg, unsprung: []}
brake: {type: blocks_one_side, force: 48 kN, lining: cast_iron}
axle:
  material: EA1N
  mirrored: true
  length: 2140 mm
  profile:
    - {name: journal, part: journal, length: 179 mm, diameter: 120 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 56 mm, diameter: 146 mm, radius: 20 mm}
    - {name: seat, part: wheel_seat, length: 170 mm, diameter: 185 mm, repair_allowance: 3 mm, hub_diameter: 240 mm, radius: 75 mm}
    - {name: body, part: body, length: 665 mm, diameter: 160 mm}
