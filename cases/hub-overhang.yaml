# The tolerance chain of the hub overhang is from table 7 of the Bonatrans thesis. The axle is simplified, and the rest
# is assumed. The drawing of the chain was not available, so the names of its dimensions are inferred from the formulas.
format: 1
title: Hub overhang of a locomotive wheel
standards: [en-13104]

vehicle: {kind: locomotive, gauge: standard, tilting: false, cog_height: 1442 mm}
wheelset: {journal_mass: 17655 kg, mass: 2200 kg, journal_spacing: 2076 mm, contact_spacing: 1500 mm, wheel_diameter: 1250 mm}
brake: {type: none}
drive: {type: none}

axle:
  material: EA4T
  sections:
    - {name: journal, position: 95 mm, diameter: 160 mm, part: journal}
    - {name: wheel seat, position: 288 mm, diameter: 245 mm, part: wheel_seat}
    - {name: body, position: 400 mm, diameter: 212 mm, part: body}
  overhang:
    - {name: back_to_back, nominal: 1360 mm, upper: 1 mm, lower: -1 mm}          # K
    - {name: hub_offset, nominal: 10.5 mm, upper: 0.3 mm, lower: -0.3 mm}        # L
    - {name: hub_length, nominal: 194 mm, upper: 1 mm, lower: 0 mm}              # M
    - {name: shoulder_spacing, nominal: 1866 mm, upper: 0.4 mm, lower: -0.4 mm}  # C
    - {name: seat_inner, nominal: 238.5 mm, upper: 0 mm, lower: -0.5 mm}         # D
    - {name: seat_outer, nominal: 52.5 mm, upper: 1 mm, lower: 0 mm}             # E
    - {name: inner_radius, nominal: 2 mm, upper: 0.2 mm, lower: -0.2 mm}         # Rp1
    - {name: outer_radius, nominal: 1 mm, upper: 0.2 mm, lower: -0.2 mm}         # Rp2
