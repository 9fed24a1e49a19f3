# The sections that a case lists itself.
format: 1
within: ./axle
uses: [./guards/sections]

axes:
  listed: {title: Sections to check unless axle.profile is given, from: axle.sections}

inputs:
  y_listed:
    title: Position of the section
    symbol: y
    from: axle.sections.*.position
    unit: mm
    typical: 1000
    usual: [0, 10..3000]
  d_listed:
    title: Diameter of the section when new
    symbol: d_new
    from: axle.sections.*.diameter
    unit: mm
    above: 0
    usual: 40..400
  part_listed:
    title: Part of the axle
    symbol: part
    from: axle.sections.*.part
    choices: [journal, collar, wheel_seat, gear_seat, disc_seat, bearing_seat, body]
  fitted_listed:
    title: Whether a part is fitted on the section
    symbol: fitted
    from: axle.sections.*.fitted
    type: boolean
    default: {formula: part_listed != "body"}
  notch_listed:
    title: Notch
    symbol: notch
    from: axle.sections.*.notch
    choices: [none, fillet, groove]
    default: none
  D_listed:
    title: Larger diameter beside the notch (the hub's beside a seat)
    symbol: D
    from: axle.sections.*.adjacent_diameter
    unit: mm
    above: 0
    usual: 40..700
    usual_ratio: {to: d_listed, range: 1..2.5}
  r_listed: {title: Radius of the notch, symbol: r, from: axle.sections.*.radius, unit: mm, above: 0, usual: 1..600}
  Delta_listed:
    title: Diameter that repairs may remove
    symbol: Delta
    from: axle.sections.*.repair_allowance
    unit: mm
    at_least: 0
    usual: [0, 0.1..20]
    default: 0 mm
