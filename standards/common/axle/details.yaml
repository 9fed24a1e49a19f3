# The sections inside a segment: the middle of the axle, the discs of listed brakes, the points on a taper, the point
# where two arcs meet, and the bottom of a groove between hubs.
format: 1
within: ./axle
uses: [common/wheelset/listed-brakes]

axes:
  detail:
    title: Detail of the entered profile
    join:
      - each: [segment, slice]
        label: "{segment} slice {slice}"
        title: "{segment}, point {slice} on the taper"
        where: is_tapered and slice < n_slices and is_between_planes(y_slice)
      - each: [segment, end]
        label: "{segment} {end} joint"
        title: "{segment}, between the two radii at its {end}"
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
    title: The position on the entered profile lies between the load planes
    arguments: [position]
    formula: position > tiny and position < (b if mirrored else 2 * b) - tiny
    source: &geometry {at: the geometry, basis: derived}
  at_details:
    title: One value at the details of the profile, and another at all other load points
    arguments: [of_detail, elsewhere]
    formula: >-
      join(elsewhere, join(elsewhere, elsewhere, of_detail, of_detail, over=inner_point), elsewhere, elsewhere,
      over=station)
    source: *geometry

values:
  y_slice:
    title: Position of the point on the taper
    symbol: y_taper
    formula: y_start + L_seg * slice / n_slices
    unit: mm
    source: *geometry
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
    title: Kind of notch at the load point
    symbol: notch
    formula: at_details(join("none", notch_seg, "groove", over=detail), "none")
    source: *geometry
  is_groove_station:
    title: The load point is the bottom of a groove between hubs
    symbol: in_groove
    formula: at_details(join(false, false, true, over=detail), false)
    source: *geometry
  d_notch_station:
    title: Diameter in the notch
    symbol: d_notch
    formula: at_details(join(0, d_joint, d_groove, over=detail), 0)
    unit: mm
    source: *geometry
  D_station:
    title: Larger diameter beside the notch
    symbol: D_point
    formula: at_details(join(0, D_next, D_hubs, over=detail), 0)
    unit: mm
    source: *geometry
  r_station:
    title: Radius of the notch
    symbol: r_point
    formula: at_details(join(0, r_small, r_seg, over=detail), 0)
    unit: mm
    source: *geometry
  is_in_a_notch:
    title: The section lies where two arcs meet, or at the bottom of a groove between hubs
    formula: join(false, false, false, notch_station != "none", over=section)
    source: *geometry

bookkeeping: all
