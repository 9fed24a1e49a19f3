# One axle under three methods. Try: railcalc compare three-methods
# All values are made up. They do not describe a real vehicle.
format: 1
title: Passenger coach, solid axle under three methods
standards: [en-13103, gost-33783, bg-wagon-axle]

vehicle:
  kind: passenger
  gauge: standard
  tilting: false
  cog_height: 1600 mm          # above the axle centre line
  max_speed: 120 km/h
  axles: 4
  static_deflection: 180 mm
  side_area: 72 m^2
  side_area_height: 1.9 m
  bogie_spacing: 19 m
  bogie_wheelbase: 2.5 m
  pivot_height: 350 mm

track:
  curve_radius: 600 m
  curve_speed: 100 km/h
  cant: 150 mm
  wind_pressure: 500 Pa

wheelset:
  guiding: false
  journal_mass: 13000 kg       # m1, on both journals together
  journal_spacing: 2000 mm     # 2b, between the load planes
  contact_spacing: 1500 mm     # 2s, between the rolling circles
  wheel_diameter: 920 mm
  wheel_mass: 350 kg
  axlebox_mass: 90 kg
  unsprung:
    - {name: disc 1, kind: disc, mass: 100 kg, position: 550 mm}
    - {name: disc 2, kind: disc, mass: 100 kg, position: 1450 mm}

brake:
  type: axle_discs
  force: 45 kN                 # on one disc
  friction: 0.35
  radius: 250 mm

axle:
  material: EA1N
  bore: 0 mm                   # solid
  mirrored: true
  profile:                     # from the left end to the middle; each radius leads to the next segment
    - {name: journal, part: journal, length: 179 mm, diameter: 130 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 70 mm, diameter: 160 mm, radius: 25 mm, fitted: false}
    - {name: wheel seat, part: wheel_seat, length: 172 mm, diameter: 185 mm, radius: 75 mm, hub_diameter: 250 mm, repair_allowance: 3 mm}
    - {name: neck, part: body, length: 149 mm, diameter: 160 mm, radius: 75 mm}
    - {name: disc seat, part: disc_seat, length: 140 mm, diameter: 187 mm, radius: 75 mm, hub_diameter: 250 mm}
    - {name: body, part: body, length: 380 mm, diameter: 160 mm}

gost:
  k_h: 0.3
  k_v: 0.3
  k_c: 0.07

bulgarian:
  deceleration_ratio: 0.25
