# A powered axle with a helical gear beside a wheel, a tapered body and a stepped bore. Every value is made up.
format: 1
title: Powered axle with a tapered body
standards: [en-13104]

vehicle:
  kind: multiple_unit
  gauge: standard
  tilting: false
  cog_height: 1450 mm
  max_speed: 140 km/h
  static_deflection: 160 mm

wheelset:
  journal_mass: 13000 kg
  journal_spacing: 2000 mm
  contact_spacing: 1500 mm
  wheel_diameter: 920 mm
  wheel_mass: 420 kg
  axlebox_mass: 80 kg
  unsprung:
    - {name: gear, kind: gear, mass: 110 kg, position: 440 mm}
    - {name: gearbox bearing 1, kind: drive_bearing, mass: 90 kg, position: 375 mm}
    - {name: gearbox bearing 2, kind: drive_bearing, mass: 90 kg, position: 570 mm}

brake:
  type: wheel_discs
  force: 36 kN
  lining: pads
  radius: 300 mm

drive:
  type: axle_gearbox
  gear_ratio: 4.8
  gear_radius: 320 mm
  pressure_angle: 20 deg
  helix_angle: 12 deg
  inclination: 8 deg
  link_arm: 560 mm
  link_position: 470 mm
  motor_torque: {starting: 2600 N*m, continuous: 1700 N*m, braking: 2000 N*m, short_circuit: 8500 N*m}
  tooth_force: vertical        # these four are for GOST 33783
  tractive_force: 12 kN
  gearbox_mass: 180 kg
  gearbox_position: 470 mm

axle:
  material: EA4T
  length: 2180 mm
  bore: 60 mm
  bore_step_factor: 1.3
  mass_with_fillets: true
  deflection_limits: {bearing_slope: 6 mrad, gear_slope: 4 mrad}
  profile:
    - {name: left journal, part: journal, length: 179 mm, diameter: 140 mm, radius: 40 mm, bore: 40 mm}
    - {name: left collar, part: collar, length: 70 mm, diameter: 170 mm, radius: 25 mm, bore: 40 mm}
    - name: left seat
      part: wheel_seat
      length: 180 mm
      diameter: 225 mm
      hub_diameter: 285 mm
      repair_allowance: 0 mm
      groove_diameter: 219 mm    # the hubs of the wheel and the gear touch above this groove
      radius: 30 mm
    - {name: gear seat, part: gear_seat, length: 270 mm, diameter: 227 mm, hub_diameter: 280 mm, radius: 75 mm}
    - {name: cone, part: body, length: 420 mm, diameter: 198 mm, end_diameter: 182 mm}
    - {name: body, part: body, length: 632 mm, diameter: 182 mm, radius: 75 mm, shoulder_radius: 15 mm, transition_length: 45 mm}
    - {name: right seat, part: wheel_seat, length: 180 mm, diameter: 225 mm, hub_diameter: 285 mm, radius: 25 mm, repair_allowance: 0 mm}
    - {name: right collar, part: collar, length: 70 mm, diameter: 170 mm, radius: 40 mm, bore: 40 mm}
    - {name: right journal, part: journal, length: 179 mm, diameter: 140 mm, bore: 40 mm}

gost:
  k_h: 0.3
  k_v: 0.3
  k_c: 0.07
