# The sections inside a segment: the middle, the discs of listed brakes, the slices of a taper, the joint of two arcs
# and the bottom of a groove between hubs.
format: 1
within: ./axle
uses: [common/wheelset/listed-brakes]

axes:
  detail:
    title: Detail of the profile as drawn
    join:
      - each: [segment, slice]
        label: "{segment} slice {slice}"
        title: "{segment}, slice {slice}"
        where: is_tapered and slice < n_slices and is_between_planes(y_slice)
      - each: [segment, end]
        label: "{segment} {end} joint"
        title: "{segment}, joint of the arcs at its {end}"
        where: has_two_radii and is_loaded
      - {each: [segment], label: "{segment} groove", title: "groove after {segment}", where: given(d_groove)}
  inner_point:
    title: Section inside a segment
    join:
      - {each: [], label: middle}
      - {each: [side, listed_brake], label: "{side} {listed_brake} discs", where: given(y_offset_k)}
      - {each: [detail]}
      - {each: [detail], label: "{detail} mirrored", title: "{detail}, mirror image", where: mirrored}

functions:
  is_between_planes:
    title: Whether a position on the profile as drawn lies between the load planes
    arguments: [position]
    formula: position > tiny and position < (b if mirrored else 2 * b) - tiny
    source: &geometry {at: geometry, basis: derived}
  at_details:
    title: One value at the details, and another at every other load point
    arguments: [of_detail, elsewhere]
    formula: >-
      join(elsewhere, join(elsewhere, elsewhere, of_detail, of_detail, over=inner_point), elsewhere, elsewhere,
      over=station)
    source: *geometry

values:
  y_slice: {title: Position of the slice, formula: y_start + L_seg * slice / n_slices, unit: mm, source: *geometry}
  y_detail:
    title: Position of the detail
    formula: "join(y_slice, y_joint, y_end, over=detail)"
    unit: mm
    source: *geometry
  y_inner:
    title: Position of the section inside a segment
    formula: >-
      join(b, l + y_offset_k if side == "left" else b + s - y_offset_k, y_detail, 2 * b - y_detail, over=inner_point)
    unit: mm
    source: *geometry
  notch_station:
    title: Notch at the load point
    formula: at_details(join("none", notch_seg, "groove", over=detail), "none")
    source: *geometry
  is_groove_station:
    title: Whether the load point is the bottom of a groove between hubs
    formula: at_details(join(false, false, true, over=detail), false)
    source: *geometry
  d_notch_station:
    title: Diameter in the notch
    formula: at_details(join(0, d_joint, d_groove, over=detail), 0)
    unit: mm
    source: *geometry
  D_station:
    title: Larger diameter beside the notch
    formula: at_details(join(0, D_next, D_hubs, over=detail), 0)
    unit: mm
    source: *geometry
  r_station:
    title: Radius of the notch
    formula: at_details(join(0, r_small, r_seg, over=detail), 0)
    unit: mm
    source: *geometry
  is_in_a_notch:
    title: Whether the section is the joint of two arcs or the bottom of a groove between hubs
    formula: join(false, false, false, notch_station != "none", over=section)
    source: *geometry

bookkeeping: all
