format: 1
title: Diesel locomotive, nose-suspended motor on plain bearings (every value is made up)
standards: [gost-33783]
vehicle: {kind: locomotive, gauge: 1520 mm, cog_height: 1500 mm, max_speed: 100 km/h, static_deflection: 126 mm}
wheelset:
  journal_mass: 18700 kg
  mass: 4300 kg
  journal_spacing: 2134 mm
  contact_spacing: 1580 mm
  wheel_diameter: 1050 mm
  wheel_mass: 560 kg
  axlebox_mass: 190 kg
  unsprung:
    - {name: gear, kind: gear, mass: 280 kg, position: 460 mm}
    - {name: b1, kind: drive_bearing, mass: 850 kg, position: 690 mm}
    - {name: b2, kind: drive_bearing, mass: 850 kg, position: 1600 mm}
brake: {type: blocks_both_sides}
drive:
  type: nose_suspended
  gear_ratio: 4.41
  gear_radius: 375 mm
  link_arm: 950 mm
  motor_torque: {starting: 8100 N*m, continuous: 5100 N*m}
  tractive_force: 10 kN
  motor_mass: 3100 kg
  rotor_mass: 920 kg
  rotor_radius: 247 mm
axle:
  material: other
  steel: {name: OS, yield_strength: 300 MPa}
  profile:
    - {name: lj, part: journal, length: 210 mm, diameter: 160 mm, radius: 40 mm}
    - {name: lc, part: collar, length: 80 mm, diameter: 198 mm, radius: 25 mm}
    - {name: ls, part: wheel_seat, length: 190 mm, diameter: 235 mm, hub_diameter: 330 mm, radius: 5 mm}
    - {name: gs, part: gear_seat, length: 160 mm, diameter: 237 mm, hub_diameter: 330 mm, radius: 40 mm}
    - {name: m1, part: bearing_seat, length: 310 mm, diameter: 215 mm, radius: 100 mm}
    - {name: mid, part: body, length: 600 mm, diameter: 205 mm, radius: 100 mm}
    - {name: m2, part: bearing_seat, length: 314 mm, diameter: 215 mm, radius: 40 mm}
    - {name: rs, part: wheel_seat, length: 190 mm, diameter: 235 mm, hub_diameter: 330 mm, radius: 25 mm}
    - {name: rc, part: collar, length: 80 mm, diameter: 198 mm, radius: 40 mm}
    - {name: rj, part: journal, length: 210 mm, diameter: 160 mm}
gost: {k_h: 0.3, k_v: 0.3, k_c: 0.07}
confirm: {axle.profile: A step of 1 mm between two seats}
