# The loads and the drive are those of the locomotive in the Bonatrans thesis on wheelset axles.
# Values marked "inferred" are not legible there, but follow from its tables. Values marked "assumed" are not in it.
format: 1
title: Electric locomotive, 22 t, nose-suspended motor
standards: [en-13104, gost-33783]

vehicle:
  kind: locomotive
  gauge: standard
  tilting: false
  cog_height: 1442 mm
  max_speed: 145 km/h
  static_deflection: 150 mm    # assumed

wheelset:
  journal_mass: 17655 kg
  mass: 4345 kg
  journal_spacing: 2076 mm
  contact_spacing: 1500 mm
  wheel_diameter: 1250 mm
  wheel_mass: 700 kg           # assumed
  axlebox_mass: 150 kg         # assumed
  span_mass: 460 kg            # assumed
  unsprung:
    - {name: gear, kind: gear, mass: 120 kg, position: 584 mm}
    - {name: motor bearing 1, kind: drive_bearing, mass: 1215 kg, position: 636.5 mm}
    - {name: motor bearing 2, kind: drive_bearing, mass: 762 kg, position: 1626.5 mm}

brake:
  type: wheel_discs
  force: 53 kN                 # inferred
  friction: 0.35
  radius: 360 mm               # inferred

drive:
  type: nose_suspended
  direction: forward           # the thesis checks only one direction; the default is both
  gear_ratio: 4.821            # inferred, as are the four below
  gear_radius: 479 mm
  pressure_angle: 20 deg
  link_arm: 1090 mm
  link_position: 1154.1 mm
  motor_torque:
    starting: 9605 N*m
    continuous: 8004 N*m
    braking: 4707 N*m
    short_circuit: 45092 N*m
  tractive_force: 30 kN        # assumed, as are the three below
  motor_mass: 3950 kg
  rotor_mass: 1100 kg
  rotor_radius: 280 mm

axle:
  material: EA4T               # assumed, as are the sections except for the 212 and 260 mm diameters
  sections:
    - {name: journal, position: 95 mm, diameter: 160 mm, part: journal, notch: fillet, adjacent_diameter: 190 mm, radius: 40 mm}
    - {name: wheel seat, position: 380 mm, diameter: 245 mm, part: wheel_seat, repair_allowance: 5 mm}
    - {name: gear seat, position: 560 mm, diameter: 255 mm, part: gear_seat}
    - {name: body, position: 1154 mm, diameter: 212 mm, part: body}
    - {name: bearing seat, position: 1620 mm, diameter: 260 mm, part: bearing_seat}

gost:                          # assumed
  k_h: 0.3
  k_v: 0.3
  k_c: 0.07
