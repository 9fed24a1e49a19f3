format: 1
title: Passenger locomotive with a frame-mounted motor and a hollow shaft, 1520 mm gauge (every value is made up)
standards: [gost-33783]
vehicle: {kind: locomotive, gauge: 1520 mm, cog_height: 1400 mm, max_speed: 160 km/h, static_deflection: 170 mm}
wheelset: {journal_mass: 19800 kg, journal_spacing: 2180 mm, contact_spacing: 1580 mm, wheel_diameter: 1250 mm, wheel_mass: 880 kg, axlebox_mass: 220 kg, unsprung: []}
brake: {type: blocks_both_sides}
drive:
  type: hollow_shaft
  gear_ratio: 3.12
  motor_torque: {starting: 13000 N*m, continuous: 5900 N*m}
  tractive_force: 14 kN
axle:
  material: other
  steel: {name: OS, yield_strength: 300 MPa}
  bore: 70 mm
  mirrored: true
  length: 2400 mm
  profile:
    - {name: journal, part: journal, length: 220 mm, diameter: 170 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 95 mm, diameter: 205 mm, radius: 30 mm}
    - {name: seat, part: wheel_seat, length: 205 mm, diameter: 240 mm, hub_diameter: 335 mm, radius: 100 mm}
    - {name: body, part: body, length: 680 mm, diameter: 210 mm}
gost: {k_h: 0.3, k_v: 0.25, k_c: 0.07}
