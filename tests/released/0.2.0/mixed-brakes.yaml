# A trailer axle in a motor bogie, with discs and blocks. Every value is made up.
format: 1
title: Trailer axle with discs and blocks
standards: [en-13104]

vehicle:
  kind: multiple_unit
  gauge: 1435 mm
  tilting: false
  cog_height: 1550 mm

wheelset:
  in_motor_bogie: true
  journal_mass: 11500 kg
  journal_spacing: 2000 mm
  contact_spacing: 1500 mm
  wheel_diameter: 850 mm
  wheel_mass: 290 kg
  unsprung:
    - {name: disc 1, kind: disc, mass: 95 kg, position: 600 mm}
    - {name: disc 2, kind: disc, mass: 95 kg, position: 1400 mm}

brakes:
  - {name: discs, type: axle_discs, force: 32 kN, lining: pads, radius: 240 mm, braked_share: 0.75}
  - {name: blocks, type: blocks_one_side, force: 12 kN, friction: 0.17, braked_share: 0.25}

axle:
  material: EA4T
  mirrored: true
  length: 2180 mm
  profile: mixed-brakes-profile.csv
