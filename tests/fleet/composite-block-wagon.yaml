format: 1
title: Freight wagon of 25 t with composite blocks (every value is made up)
standards: [en-13103]
vehicle: {kind: freight, gauge: standard, tilting: false, cog_height: 1650 mm}
wheelset: {guiding: false, journal_mass: 23850 kg, journal_spacing: 2000 mm, contact_spacing: 1500 mm, wheel_diameter: 920 mm, wheel_mass: 345 kg, unsprung: []}
brake: {type: blocks_one_side, force: 36 kN, lining: high_friction_composite}
axle:
  material: EA1N
  mirrored: true
  length: 2200 mm
  profile:
    - {name: journal, part: journal, length: 191 mm, diameter: 130 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 69 mm, diameter: 160 mm, radius: 20 mm}
    - {name: seat, part: wheel_seat, length: 180 mm, diameter: 205 mm, repair_allowance: 3 mm, hub_diameter: 260 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: body, part: body, length: 660 mm, diameter: 177 mm}
