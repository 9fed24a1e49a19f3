format: 1
title: Tram motor axle with rubber-sprung wheels and a hollow-shaft drive (every value is made up)
standards: [en-13104]
vehicle: {kind: multiple_unit, gauge: standard, tilting: false, cog_height: 1150 mm}
wheelset:
  journal_mass: 8900 kg
  journal_spacing: 1820 mm
  contact_spacing: 1490 mm
  wheel_diameter: 660 mm
  wheel_mass: 185 kg
  unsprung:
    - {name: coupling star, kind: other, mass: 38 kg, position: 400 mm}
    - {name: disc, kind: disc, mass: 48 kg, position: 1400 mm}
brake: {type: axle_discs, force: 62 kN, lining: pads, radius: 155 mm}
drive:
  type: hollow_shaft
  gear_ratio: 6.6
  motor_torque: {starting: 1050 N*m, continuous: 580 N*m, braking: 1250 N*m, short_circuit: 4200 N*m}
axle:
  material: EA4T
  length: 1960 mm
  profile:
    - {name: left journal, part: journal, length: 135 mm, diameter: 100 mm, radius: 25 mm}
    - {name: left collar, part: collar, length: 35 mm, diameter: 122 mm, radius: 15 mm}
    - {name: left seat, part: wheel_seat, length: 130 mm, diameter: 146 mm, hub_diameter: 195 mm, radius: 75 mm}
    - {name: left neck, part: body, length: 120 mm, diameter: 126 mm, radius: 75 mm}
    - {name: coupling seat, part: gear_seat, length: 100 mm, diameter: 150 mm, hub_diameter: 195 mm, radius: 75 mm}
    - {name: body, part: body, length: 900 mm, diameter: 126 mm, radius: 75 mm}
    - {name: disc seat, part: disc_seat, length: 100 mm, diameter: 148 mm, hub_diameter: 190 mm, radius: 75 mm}
    - {name: right neck, part: body, length: 140 mm, diameter: 126 mm, radius: 75 mm}
    - {name: right seat, part: wheel_seat, length: 130 mm, diameter: 146 mm, hub_diameter: 195 mm, radius: 15 mm}
    - {name: right collar, part: collar, length: 35 mm, diameter: 122 mm, radius: 25 mm}
    - {name: right journal, part: journal, length: 135 mm, diameter: 100 mm}
