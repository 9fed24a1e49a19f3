# The sections that a case lists itself.
format: 1
within: ./axle
uses: [./guards/sections]

axes:
  listed: {title: Listed section, from: axle.sections}

blocks:
  axle.sections:
    title: Sections to check
    help: >-
      List at least one section each on the journal, the wheel seat and the body. The axle between the listed sections
      is not checked, so it is safer to give the whole profile (axle.profile).

inputs:
  y_listed:
    title: Position of the section
    help: >-
      The distance along the axle from the left load plane (the middle of the left axle bearing) to the section. Do not
      measure it from the end of the axle or from the wheel.
    symbol: y
    from: axle.sections.*.position
    unit: mm
    typical: 1000
    usual: [0, 10..3000]
  d_listed:
    title: Diameter of the section when new
    help: >-
      The outer diameter of the new axle at this section, from the axle drawing. At a fillet give the smaller diameter,
      and at a groove the diameter at its bottom.
    symbol: d_new
    from: axle.sections.*.diameter
    unit: mm
    above: 0
    usual: 40..400
  part_listed:
    title: Part of the axle at the section
    help: >-
      Choose the part on which the section lies; it decides the permissible stress. The journal carries the axle
      bearing, the collar lies between the journal and the wheel seat, and the body is the free shaft between the seats.
      A bearing seat carries a bearing of the motor or gearbox.
    symbol: part
    from: axle.sections.*.part
    choices: [journal, collar, wheel_seat, gear_seat, disc_seat, bearing_seat, body]
  fitted_listed:
    title: Fitted part on the section
    help: >-
      Choose yes if a hub, a bearing or a ring is pressed or shrunk on here, and no for a free surface or a plain
      bearing. If you leave it out, every part except the body counts as fitted.
    symbol: fitted
    from: axle.sections.*.fitted
    type: boolean
    default: {formula: part_listed != "body"}
  notch_listed:
    title: Notch at the section
    help: >-
      Choose fillet if the section is at a rounded transition to a larger diameter, groove if it is at the bottom of a
      groove, and none on a plain cylinder. A fillet or a groove needs its radius and the larger diameter beside it.
    symbol: notch
    from: axle.sections.*.notch
    choices: [none, fillet, groove]
    default: none
  D_listed:
    title: Larger diameter beside the notch
    help: >-
      The diameter to which the fillet or groove rises, from the drawing. Beside a seat that carries a hub, give the
      outer diameter of the hub, not the diameter of the seat.
    symbol: D
    from: axle.sections.*.adjacent_diameter
    unit: mm
    above: 0
    usual: 40..700
    usual_ratio: {to: d_listed, range: 1..2.5}
  r_listed:
    title: Radius of the notch
    help: The radius of the fillet or groove at this section, from the axle drawing.
    symbol: r
    from: axle.sections.*.radius
    unit: mm
    above: 0
    usual: 1..600
  Delta_listed:
    title: Repair allowance of the section
    help: >-
      The amount by which repairs may reduce the diameter (not the radius), from the drawing or the maintenance rules.
      The stress is calculated with the reduced diameter.
    symbol: Delta
    from: axle.sections.*.repair_allowance
    unit: mm
    at_least: 0
    usual: [0, 0.1..20]
    default: 0 mm
