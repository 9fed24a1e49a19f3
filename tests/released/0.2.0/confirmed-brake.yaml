# Geometry, masses and brake: J. Čota, "Nápravy kolejových vozidel", Pardubice 2008, variant 1.
# Values marked "assumed" are not in that work; only the other two methods read them.
format: 1
title: Regional coach, hollow trailer axle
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
  journal_mass: 12000 kg       # m1
  mass: 1118 kg                # m2
  journal_spacing: 2000 mm     # 2b
  contact_spacing: 1500 mm     # 2s
  wheel_diameter: 920 mm
  wheel_mass: 310 kg
  axlebox_mass: 90 kg          # assumed
  span_mass: 215 kg            # assumed: the axle between the wheels
  unsprung:
    - {name: disc 1, kind: disc, mass: 100 kg, position: 550 mm}
    - {name: disc 2, kind: disc, mass: 100 kg, position: 1450 mm}

brake:
  type: axle_discs
  force: 50 N                 # on one disc
  friction: 0.35
  radius: 250 mm

axle:
  material: EA1N
  bore: 70 mm
  sections:                    # positions from the left journal's load plane
    - {name: "1", position: 76.5 mm, diameter: 130 mm, part: journal, notch: fillet, adjacent_diameter: 160 mm, radius: 40 mm}
    - {name: "2", position: 144.5 mm, diameter: 160 mm, part: collar, fitted: false, notch: fillet, adjacent_diameter: 250 mm, radius: 20 mm}
    - {name: "3", position: 331 mm, diameter: 180 mm, part: wheel_seat}
    - {name: "4", position: 366 mm, diameter: 160 mm, part: body, notch: fillet, adjacent_diameter: 250 mm, radius: 75 mm}

gost:                          # assumed
  k_h: 0.3
  k_v: 0.3
  k_c: 0.07

bulgarian:                     # assumed
  deceleration_ratio: 0.25

confirm:
  brake.force: A parking brake

override:
  H: {value: 18 kN, reason: Measured}
