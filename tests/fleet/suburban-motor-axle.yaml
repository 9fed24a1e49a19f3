format: 1
title: Motor axle of a suburban unit, 1520 mm gauge (every value is made up)
standards: [gost-33783]
vehicle: {kind: multiple_unit, gauge: 1520 mm, cog_height: 1400 mm, max_speed: 120 km/h, static_deflection: 140 mm}
wheelset:
  journal_mass: 16300 kg
  journal_spacing: 2036 mm
  contact_spacing: 1580 mm
  wheel_diameter: 1050 mm
  wheel_mass: 520 kg
  axlebox_mass: 110 kg
  unsprung:
    - {name: outer gearbox bearing, kind: drive_bearing, mass: 120 kg, position: 420 mm}
    - {name: gear, kind: gear, mass: 210 kg, position: 540 mm}
    - {name: inner gearbox bearing, kind: drive_bearing, mass: 120 kg, position: 660 mm}
brake: {type: blocks_both_sides}
drive:
  type: axle_gearbox
  gear_ratio: 3.41
  gear_radius: 375 mm
  link_arm: 680 mm
  link_position: 540 mm
  motor_torque: {starting: 3900 N*m, continuous: 1850 N*m}
  tooth_force: vertical
  tractive_force: 6 kN
  gearbox_mass: 340 kg
  gearbox_position: 540 mm
axle:
  material: other
  steel: {name: OS, yield_strength: 300 MPa}
  length: 2216 mm
  profile:
    - {name: left journal, part: journal, length: 176 mm, diameter: 140 mm, radius: 25 mm}
    - {name: left collar, part: collar, length: 54 mm, diameter: 175 mm, radius: 25 mm}
    - {name: left seat, part: wheel_seat, length: 215 mm, diameter: 210 mm, hub_diameter: 290 mm, groove_diameter: 206 mm, radius: 25 mm}
    - {name: gear seat, part: gear_seat, length: 360 mm, diameter: 215 mm, hub_diameter: 290 mm, radius: 100 mm}
    - {name: body, part: body, length: 966 mm, diameter: 185 mm, radius: 100 mm}
    - {name: right seat, part: wheel_seat, length: 215 mm, diameter: 210 mm, hub_diameter: 290 mm, radius: 25 mm}
    - {name: right collar, part: collar, length: 54 mm, diameter: 175 mm, radius: 25 mm}
    - {name: right journal, part: journal, length: 176 mm, diameter: 140 mm}
gost: {k_h: 0.3, k_v: 0.25, k_c: 0.07}
