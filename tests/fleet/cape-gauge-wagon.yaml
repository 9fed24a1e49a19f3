format: 1
title: Cape-gauge wagon of 18 t, by listed sections (every value is made up)
standards: [en-13103]
vehicle: {kind: freight, gauge: 1067 mm, tilting: false, cog_height: 1300 mm}
wheelset: {guiding: false, journal_mass: 17080 kg, mass: 920 kg, journal_spacing: 1640 mm, contact_spacing: 1130 mm, wheel_diameter: 860 mm, unsprung: []}
brake: {type: blocks_one_side, force: 22 kN, lining: high_friction_composite}
axle:
  material: EA1N
  sections:
    - {name: journal fillet, position: 95 mm, diameter: 131.8 mm, part: journal, notch: fillet, adjacent_diameter: 162 mm, radius: 38 mm}
    - {name: collar fillet, position: 155 mm, diameter: 162 mm, part: collar, fitted: false, notch: fillet, adjacent_diameter: 245 mm, radius: 20 mm}
    - {name: wheel seat, position: 255 mm, diameter: 190 mm, part: wheel_seat, repair_allowance: 3 mm}
    - {name: seat inner end, position: 345 mm, diameter: 190 mm, part: wheel_seat, repair_allowance: 3 mm}
    - {name: body fillet, position: 387 mm, diameter: 165 mm, part: body, notch: fillet, adjacent_diameter: 245 mm, radius: 75 mm}
    - {name: middle, position: 820 mm, diameter: 165 mm, part: body}
