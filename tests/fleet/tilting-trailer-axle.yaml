format: 1
title: Hollow trailer axle in the motor bogie of a tilting train (every value is made up)
standards: [en-13104]
vehicle: {kind: multiple_unit, gauge: standard, tilting: true, cog_height: 1150 mm}
wheelset:
  in_motor_bogie: true
  journal_mass: 13400 kg
  journal_spacing: 2040 mm
  contact_spacing: 1500 mm
  wheel_diameter: 890 mm
  wheel_mass: 305 kg
  load_factors: {c0: 0.625, c_P: 0.11, c1: 0.42, c2: 0.2}
  unsprung:
    - {name: left disc, kind: disc, mass: 95 kg, position: 620 mm}
    - {name: middle disc, kind: disc, mass: 95 kg, position: 1020 mm}
    - {name: right disc, kind: disc, mass: 95 kg, position: 1420 mm}
brake: {type: axle_discs, force: 28 kN, lining: pads, radius: 250 mm}
axle:
  material: EA4T
  bore: 65 mm
  mirrored: true
  length: 2220 mm
  profile:
    - {name: journal, part: journal, length: 180 mm, diameter: 130 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 92 mm, diameter: 160 mm, radius: 25 mm}
    - {name: seat, part: wheel_seat, length: 175 mm, diameter: 198 mm, repair_allowance: 3 mm, hub_diameter: 250 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: neck, part: body, length: 198 mm, diameter: 170 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: outer disc seat, part: disc_seat, length: 130 mm, diameter: 200 mm, hub_diameter: 245 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: body, part: body, length: 270 mm, diameter: 170 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: middle disc seat, part: disc_seat, length: 65 mm, diameter: 202 mm, hub_diameter: 245 mm}
