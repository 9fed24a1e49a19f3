format: 1
title: Heavy-haul ore wagon of 32.5 t, in inches and pounds (every value is made up)
standards: [en-13103]
vehicle: {kind: freight, gauge: 56.5 in, tilting: false, cog_height: 56 in}
wheelset: {guiding: false, journal_mass: 68900 lb, journal_spacing: 79 in, contact_spacing: 59.5 in, wheel_diameter: 36 in, wheel_mass: 780 lb, unsprung: []}
brake: {type: blocks_one_side, force: 6500 lbf, friction: 0.32}
axle:
  material: EA1N
  mirrored: true
  length: 87.25 in
  profile:
    - {name: journal, part: journal, length: 8.75 in, diameter: 6.1915 in, radius: 1.5 in}
    - {name: dust guard, part: collar, length: 1.875 in, diameter: 7.53 in, radius: 0.75 in}
    - {name: seat, part: wheel_seat, length: 7.625 in, diameter: 8.75 in, hub_diameter: 11 in, radius: 3 in}
    - {name: body, part: body, length: 25.375 in, diameter: 7.75 in}
