format: 1
title: Iberian-gauge coach with three discs (every value is made up)
standards: [en-13103]
vehicle: {kind: passenger, gauge: 1668 mm, tilting: false, cog_height: 1300 mm}
wheelset:
  guiding: false
  journal_mass: 12300 kg
  journal_spacing: 2230 mm
  contact_spacing: 1736 mm
  wheel_diameter: 920 mm
  wheel_mass: 320 kg
  unsprung:
    - {name: left disc, kind: disc, mass: 125 kg, position: 640 mm}
    - {name: middle disc, kind: disc, mass: 125 kg, position: 1115 mm}
    - {name: right disc, kind: disc, mass: 125 kg, position: 1590 mm}
brake: {type: axle_discs, force: 29 kN, lining: pads, radius: 247 mm}
axle:
  material: EA1N
  mirrored: true
  length: 2410 mm
  profile:
    - {name: journal, part: journal, length: 180 mm, diameter: 130 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 70 mm, diameter: 160 mm, radius: 20 mm}
    - {name: seat, part: wheel_seat, length: 175 mm, diameter: 188 mm, repair_allowance: 3 mm, hub_diameter: 240 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: neck, part: body, length: 230 mm, diameter: 162 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: outer disc seat, part: disc_seat, length: 150 mm, diameter: 191 mm, hub_diameter: 240 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: body, part: body, length: 325 mm, diameter: 162 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: middle disc seat, part: disc_seat, length: 75 mm, diameter: 193 mm, hub_diameter: 240 mm}
