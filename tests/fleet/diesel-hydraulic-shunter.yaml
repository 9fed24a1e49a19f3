format: 1
title: Three-axle diesel-hydraulic shunter with an axle gearbox (every value is made up)
standards: [en-13104]
vehicle: {kind: locomotive, gauge: standard, tilting: false, cog_height: 1100 mm, max_speed: 60 km/h, axles: 3}
wheelset:
  journal_mass: 17400 kg
  journal_spacing: 2040 mm
  contact_spacing: 1500 mm
  wheel_diameter: 1000 mm
  wheel_mass: 560 kg
  unsprung:
    - {name: left gearbox bearing, kind: drive_bearing, mass: 290 kg, position: 810 mm}
    - {name: gear, kind: gear, mass: 170 kg, position: 1020 mm}
    - {name: right gearbox bearing, kind: drive_bearing, mass: 290 kg, position: 1230 mm}
brake: {type: blocks_both_sides, force: 70 kN, lining: cast_iron}
drive:
  type: axle_gearbox
  gear_ratio: 4.9
  gear_radius: 330 mm
  pressure_angle: 20 deg
  link_arm: 750 mm
  link_position: 1020 mm
  motor_torque: {starting: 7200 N*m, continuous: 5000 N*m}   # at the cardan shaft; no electric brake and no short circuit
axle:
  material: EA4T
  mirrored: true
  length: 2240 mm
  profile:
    - {name: journal, part: journal, length: 200 mm, diameter: 150 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 78 mm, diameter: 180 mm, radius: 25 mm}
    - {name: seat, part: wheel_seat, length: 185 mm, diameter: 218 mm, repair_allowance: 3 mm, hub_diameter: 290 mm, radius: 75 mm}
    - {name: body, part: body, length: 357 mm, diameter: 188 mm, radius: 75 mm}
    - {name: bearing seat, part: bearing_seat, length: 190 mm, diameter: 220 mm, hub_diameter: 255 mm, radius: 10 mm}
    - {name: gear seat, part: gear_seat, length: 110 mm, diameter: 224 mm, hub_diameter: 300 mm}
