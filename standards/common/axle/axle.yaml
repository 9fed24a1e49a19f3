# The sections that every axle method checks: those listed, and those that follow from the profile.
format: 1
title: The sections of an axle, listed or found from its profile
uses:
  - common/wheelset/wheelset
  - ./sections
  - ./critical-sections
  - ./tapers
  - ./transitions
  - ./details
  - ./stretches
  - ./stepped-bore
  - ./fillet-mass
  - ./guards/layout
  - ./guards/listed-layout
  - ./guards/profile-layout
  - ./guards/assumptions
  - ./figures/axle

needs:
  slack:
    title: Distance beyond a rolling circle within which a section counts as between the wheels
    unit: mm
    default: tiny
    source: {at: statics, basis: derived}

axes:
  section:
    title: Section
    order_by: y
    show_numbers: true
    twins_by: section_from_end
    join:
      - {each: [listed], where: given("axle.sections") or not given("axle.profile")}
      - {each: [edge]}
      - {each: [edge], label: "{edge} mirrored", title: "{edge}, mirror image", where: mirrored}
      - {each: [station]}
  side: {title: Loaded side, labels: [left, right]}

blocks:
  axle:
    title: Axle
    help: >-
      Describe the shape of the axle by its whole profile, or by a list of sections. With a profile, railcalc finds the
      critical sections itself.

inputs:
  d_bore:
    title: Bore diameter of the axle
    help: >-
      The diameter of the bore of a hollow axle, from the axle drawing. If the bore has steps, give the largest
      diameter. Enter 0 for a solid axle.
    symbol: d′
    from: axle.bore
    unit: mm
    at_least: 0
    default: 0 mm
    usual: [0, 10..200]

values:
  y:
    title: Position from the left load plane
    formula: join(y_listed, y_edge, 2 * b - y_edge, y_station, over=section)
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  d_new:
    title: Diameter when new
    formula: "join(d_listed, d_edge, d_edge, d_station, over=section)"
    unit: mm
    source: *geometry
  Delta:
    title: Repair allowance
    formula: join(Delta_listed, Delta_edge, Delta_edge, Delta_station, over=section)
    unit: mm
    source: *geometry
  part:
    title: Part of the axle
    formula: "join(part_listed, part_edge, part_edge, part_station, over=section)"
    source: *geometry
  fitted:
    title: A part is fitted on the section
    formula: join(fitted_listed, fitted_edge, fitted_edge, fitted_station, over=section)
    source: *geometry
  notch:
    title: Kind of notch
    formula: join(notch_listed, notch_edge, notch_edge, notch_station, over=section)
    source: *geometry
  D:
    title: Larger diameter beside the notch
    formula: "join(D_listed, D_edge, D_edge, D_station, over=section)"
    unit: mm
    source: *geometry
  r:
    title: Radius of the notch
    formula: "join(r_listed, r_edge, r_edge, r_station, over=section)"
    unit: mm
    source: *geometry
  d:
    title: Diameter at the repair limit
    formula: d_new - Delta - delta_taper if any(is_tapered, over=segment) else d_new - Delta
    unit: mm
    at_most: d_new
    source: *geometry
  W:
    title: Section modulus in bending
    formula: pi * (d**4 - d_inner**4) / (32 * d)
    unit: cm^3
    at_most: pi * d_new**3 / 32
    source: {at: beam theory, basis: derived}
  zone_group:
    title: Group of axle parts with the same permissible stress
    symbol: group
    source: {at: the parts that the tables of limits name, basis: derived}
    cases:
      - {when: 'part in ("journal", "collar")', formula: '"journal"'}
      - {when: part == "body" and not fitted, formula: '"body"'}
      - otherwise: '"seat"'
  u:
    title: Distance from the more heavily loaded journal
    formula: y if side == "left" else 2 * b - y
    unit: mm
    source: *geometry
  u_i:
    title: Distance of the unsprung mass from the more heavily loaded journal
    formula: y_i if side == "left" else 2 * b - y_i
    unit: mm
    source: *geometry
  e:
    title: Lever arm of a force on the journals
    formula: "min(y, 2 * b - y, l)"
    unit: mm
    source: *geometry
  between:
    title: The section lies between the wheels
    formula: y >= l - slack and y <= b + s + slack
    source: *geometry

bookkeeping: [zone_group, slack, between]

chapters:
  dimensions: {title: Dimensions, values: [l, R, y, u, d, D, r]}
  loads: {title: Loads, values: [m2]}
  reactions: {title: Reactions}
  moments: {title: Moments}
  stresses: {title: Stresses}
  limits: {title: Limits, values: [axle_utilisation]}
