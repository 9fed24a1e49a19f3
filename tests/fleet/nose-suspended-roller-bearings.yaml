format: 1
title: Freight locomotive, nose-suspended motor on roller bearings (every value is made up)
standards: [en-13104]
vehicle: {kind: locomotive, gauge: standard, tilting: false, cog_height: 1250 mm, max_speed: 140 km/h}
wheelset:
  journal_mass: 17100 kg
  journal_spacing: 2080 mm
  contact_spacing: 1500 mm
  wheel_diameter: 1250 mm
  wheel_mass: 920 kg
  unsprung:
    - {name: gear, kind: gear, mass: 310 kg, position: 500 mm}
    - {name: drive-end bearing, kind: drive_bearing, mass: 850 kg, position: 665 mm}
    - {name: far bearing, kind: drive_bearing, mass: 650 kg, position: 1590 mm}
brake: {type: wheel_discs, force: 52 kN, lining: pads, radius: 450 mm}
drive:
  type: nose_suspended
  gear_ratio: 5.23
  gear_radius: 490 mm
  pressure_angle: 20 deg
  helix_angle: 6 deg
  link_arm: 1120 mm
  link_position: 1080 mm
  motor_torque: {starting: 9200 N*m, continuous: 7900 N*m, braking: 7000 N*m, short_circuit: 38000 N*m}
axle:
  material: EA4T
  length: 2290 mm
  profile:
    - {name: left journal, part: journal, length: 205 mm, diameter: 160 mm, radius: 40 mm}
    - {name: left collar, part: collar, length: 95 mm, diameter: 195 mm, radius: 25 mm}
    - {name: left seat, part: wheel_seat, length: 190 mm, diameter: 248 mm, repair_allowance: 4 mm, hub_diameter: 325 mm, radius: 16 mm}
    - {name: relief, part: body, length: 30 mm, diameter: 238 mm, notch: groove, radius: 16 mm}
    - {name: gear seat, part: gear_seat, length: 170 mm, diameter: 256 mm, hub_diameter: 335 mm, radius: 16 mm}
    - {name: second relief, part: body, length: 30 mm, diameter: 244 mm, notch: groove, radius: 16 mm}
    - {name: drive-end bearing seat, part: bearing_seat, length: 110 mm, diameter: 254 mm, hub_diameter: 290 mm, radius: 75 mm}
    - {name: body, part: body, length: 800 mm, diameter: 212 mm, radius: 75 mm}
    - {name: far bearing seat, part: bearing_seat, length: 140 mm, diameter: 254 mm, hub_diameter: 290 mm, radius: 16 mm}
    - {name: third relief, part: body, length: 30 mm, diameter: 238 mm, notch: groove, radius: 16 mm}
    - {name: right seat, part: wheel_seat, length: 190 mm, diameter: 248 mm, repair_allowance: 4 mm, hub_diameter: 325 mm, radius: 25 mm}
    - {name: right collar, part: collar, length: 95 mm, diameter: 195 mm, radius: 40 mm}
    - {name: right journal, part: journal, length: 205 mm, diameter: 160 mm}
