format: 1
title: Hollow high-speed motor axle with wheel discs (every value is made up)
standards: [en-13104]
vehicle: {kind: multiple_unit, gauge: standard, tilting: false, cog_height: 1100 mm, max_speed: 320 km/h}
wheelset:
  journal_mass: 14700 kg
  journal_spacing: 2000 mm
  contact_spacing: 1500 mm
  wheel_diameter: 920 mm
  wheel_mass: 470 kg
  unsprung:
    - {name: outer gearbox bearing, kind: drive_bearing, mass: 85 kg, position: 420 mm}
    - {name: gear, kind: gear, mass: 80 kg, position: 530 mm}
    - {name: inner gearbox bearing, kind: drive_bearing, mass: 85 kg, position: 640 mm}
brake: {type: wheel_discs, force: 34 kN, lining: pads, radius: 305 mm}
drive:
  type: axle_gearbox
  gear_ratio: 2.79
  gear_radius: 280 mm
  pressure_angle: 20 deg
  helix_angle: 20 deg
  link_arm: 590 mm
  link_position: 530 mm
  motor_torque: {starting: 3100 N*m, continuous: 1300 N*m, braking: 2900 N*m, short_circuit: 12000 N*m}
axle:
  material: EA4T
  bore: 30 mm
  length: 2180 mm
  profile:
    - {name: left journal, part: journal, length: 180 mm, diameter: 130 mm, radius: 40 mm}
    - {name: left collar, part: collar, length: 72 mm, diameter: 160 mm, radius: 25 mm}
    - {name: left seat, part: wheel_seat, length: 175 mm, diameter: 208 mm, repair_allowance: 3 mm, hub_diameter: 265 mm, radius: 20 mm}
    - {name: relief, part: body, length: 38 mm, diameter: 196 mm, notch: groove, radius: 20 mm}
    - {name: gear seat, part: gear_seat, length: 310 mm, diameter: 212 mm, hub_diameter: 265 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 38 mm}
    - {name: body, part: body, length: 978 mm, diameter: 178 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 35 mm}
    - {name: right seat, part: wheel_seat, length: 175 mm, diameter: 208 mm, repair_allowance: 3 mm, hub_diameter: 265 mm, radius: 25 mm}
    - {name: right collar, part: collar, length: 72 mm, diameter: 160 mm, radius: 40 mm}
    - {name: right journal, part: journal, length: 180 mm, diameter: 130 mm}
