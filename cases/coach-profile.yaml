# The axle of coach-axle.yaml as a profile, from which railcalc finds the sections and the masses of the axle.
# The lengths and the disc seats are assumed, because the source's drawing was not available.
format: 1
title: Regional coach, axle from its profile
standards: [en-13103]

vehicle:
  kind: passenger
  gauge: standard
  tilting: false
  cog_height: 1800 mm          # above the axle centre line
  max_speed: 115 km/h          # assumed, as is the rest of this block
  axles: 4
  static_deflection: 180 mm
  side_area: 72 m^2
  side_area_height: 1.9 m
  bogie_spacing: 19 m
  bogie_wheelbase: 2.5 m
  pivot_height: 350 mm

track:                         # assumed
  curve_radius: 600 m
  curve_speed: 100 km/h
  cant: 150 mm
  wind_pressure: 500 Pa

wheelset:
  guiding: false
  journal_mass: 12000 kg       # m1, on both journals together
  journal_spacing: 2000 mm     # 2b, between the load planes
  contact_spacing: 1500 mm     # 2s, between the rolling circles
  wheel_diameter: 920 mm
  wheel_mass: 310 kg
  axlebox_mass: 90 kg          # assumed
  unsprung:
    - {name: disc 1, kind: disc, mass: 100 kg, position: 550 mm}
    - {name: disc 2, kind: disc, mass: 100 kg, position: 1450 mm}

brake:
  type: axle_discs
  force: 50 kN                 # on one disc
  friction: 0.35
  radius: 250 mm

axle:
  material: EA1N
  bore: 70 mm
  mirrored: true
  profile:                     # from the left end to the middle; each radius leads to the next segment
    - {name: journal, part: journal, length: 179 mm, diameter: 130 mm, radius: 40 mm}
    - {name: collar, part: collar, length: 70 mm, diameter: 160 mm, radius: 20 mm, fitted: false}
    - {name: wheel seat, part: wheel_seat, length: 172 mm, diameter: 180 mm, radius: 75 mm, hub_diameter: 250 mm, repair_allowance: 0 mm}
    - {name: neck, part: body, length: 149 mm, diameter: 160 mm, radius: 75 mm}
    - {name: disc seat, part: disc_seat, length: 140 mm, diameter: 180 mm, radius: 75 mm, hub_diameter: 250 mm}
    - {name: body, part: body, length: 380 mm, diameter: 160 mm}

gost:                          # assumed
  k_h: 0.3
  k_v: 0.3
  k_c: 0.07

bulgarian:                     # assumed
  deceleration_ratio: 0.25
