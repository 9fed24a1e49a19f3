format: 1
title: Guiding axle of a double-deck driving trailer, with discs and blocks (every value is made up)
standards: [en-13103]
vehicle: {kind: passenger, gauge: standard, tilting: false, cog_height: 1550 mm}
wheelset:
  guiding: true
  journal_mass: 17200 kg
  journal_spacing: 2000 mm
  contact_spacing: 1500 mm
  wheel_diameter: 920 mm
  wheel_mass: 335 kg
  unsprung:
    - {name: left disc, kind: disc, mass: 135 kg, position: 650 mm}
    - {name: right disc, kind: disc, mass: 135 kg, position: 1350 mm}
brakes:
  - {name: discs, type: axle_discs, force: 46 kN, lining: pads, radius: 247 mm, braked_share: 0.8}
  - {name: blocks, type: blocks_one_side, force: 10 kN, lining: high_friction_composite, braked_share: 0.2}
axle:
  material: EA4T
  mirrored: true
  length: 2180 mm
  profile:
    - {name: journal, part: journal, length: 180 mm, diameter: 130 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 70 mm, diameter: 160 mm, radius: 20 mm}
    - {name: seat, part: wheel_seat, length: 180 mm, diameter: 198 mm, repair_allowance: 3 mm, hub_diameter: 255 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: neck, part: body, length: 235 mm, diameter: 170 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: disc seat, part: disc_seat, length: 150 mm, diameter: 201 mm, hub_diameter: 250 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: body, part: body, length: 275 mm, diameter: 170 mm}
