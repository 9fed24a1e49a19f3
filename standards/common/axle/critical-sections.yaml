# Where a profile must be checked. Between load points every moment is linear, so their resultant is convex, and on a
# constant diameter it peaks at an end. Hence: both ends of each segment, each load point, and the middle.
# Listed sections gain the two rolling circles, where the moment in a wheel seat steps up.
format: 1
within: ./axle
uses: [./sections, ./profile, common/wheelset/brake]

axes:
  end: [start, end]
  edge:
    join:
      - {each: [segment, end], title: "{segment}, {end}", where: is_loaded}
      # Between the wheels, and on a taper, the stress may rise away from a shoulder. So a fillet's foot is checked too.
      - each: [segment, end]
        label: "{segment} {end} foot"
        title: "{segment}, fillet at its {end}"
        where: is_loaded and is_notched and (is_tapered or (y_shoulder > l and y_shoulder < b + s)) and L_foot > tiny
  station:
    join:
      - {each: [side], label: "{side} wheel", where: given("axle.profile") or wheel_seat_is_listed}
      - {each: [inner_point], where: given("axle.profile")}
      - {each: [unsprung], label: "at {unsprung}", where: given("axle.profile")}
      - {each: [side], label: "{side} wheel disc", where: given("axle.profile") and given(y_offset)}

values:
  y_shoulder:
    title: Position of the shoulder
    formula: y_start if end == "start" else y_end
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  is_loaded:
    title: Whether the shoulder lies between the load planes
    formula: is_between_planes(y_shoulder)
    source: *geometry
  d_shoulder:
    title: Diameter of the segment at the shoulder
    formula: d_far if is_tapered and end == "end" else d_seg
    unit: mm
    source: *geometry
  d_next:
    title: Diameter of the segment beyond the shoulder
    unit: mm
    source: *geometry
    cases:
      - {when: end == "start", formula: "previous(d_right, over=segment, otherwise=0)"}
      - otherwise: next(d_seg, over=segment, otherwise=0)
  hub_next:
    title: Whether a hub sits beyond the shoulder
    source: *geometry
    cases:
      - {when: end == "start", formula: "previous(has_hub, over=segment, otherwise=false)"}
      - otherwise: next(has_hub, over=segment, otherwise=false)
  is_notched:
    title: Whether the segment rises to its neighbour here
    formula: >-
      not is_grooved and (d_next > d_shoulder or (d_next == d_shoulder and hub_next
      and (not has_hub or at_shoulder(given(r_seg) and hub_touches_next, false))))
    source: *geometry
  D_next:
    title: Larger diameter beside the notch
    unit: mm
    source: {ref: cota-2008, at: §4.3.2, basis: printed}
    cases:
      - {when: not hub_next, formula: d_next}
      - {when: end == "start", formula: "previous(D_hub, over=segment)"}
      - otherwise: next(D_hub, over=segment)
  r_next:
    title: Radius of the transition at the shoulder
    formula: previous(r_seg, over=segment) if end == "start" else r_seg
    unit: mm
    source: *geometry
  h_step:
    title: Height that the fillet climbs
    formula: "min((d_next - d_shoulder) / 2, r_next)"
    unit: mm
    source: *geometry
  L_foot:
    title: Length of the fillet
    formula: min(L_arcs if has_two_radii else sqrt(h_step * (2 * r_next - h_step)), L_seg)
    unit: mm
    source: *geometry
  y_foot:
    title: Position of the fillet's foot
    formula: y_shoulder + L_foot if end == "start" else y_shoulder - L_foot
    unit: mm
    source: *geometry
  y_edge:
    title: Position of the shoulder or the foot of its fillet
    formula: join(y_shoulder, y_foot, over=edge)
    unit: mm
    source: *geometry
  notch_edge:
    title: Notch at the edge
    formula: join(notch_seg if is_notched else "none", notch_seg, over=edge)
    source: *geometry
  d_edge:
    title: Diameter at the edge
    formula: join(d_shoulder, min(d_shoulder, diameter_at(y_foot)) if is_tapered else d_seg, over=edge)
    unit: mm
    source: *geometry
  D_edge: {title: Larger diameter at the edge, formula: "join(D_next, D_next, over=edge)", unit: mm, source: *geometry}
  r_edge: {title: Radius at the edge, formula: "join(r_next, r_next, over=edge)", unit: mm, source: *geometry}
  Delta_edge:
    title: Repair allowance at the edge
    formula: "join(Delta_seg, Delta_seg, over=edge)"
    unit: mm
    source: *geometry
  part_edge: {title: Part at the edge, formula: "join(part_seg, part_seg, over=edge)", source: *geometry}
  fitted_edge:
    title: Whether the edge is fitted
    formula: "join(fitted_seg, fitted_seg, over=edge)"
    source: *geometry
  y_plane:
    title: Rolling circle on the profile as drawn
    formula: l if side == "left" or mirrored else b + s
    unit: mm
    source: *geometry
  y_drawn:
    title: Unsprung mass on the profile as drawn
    formula: min(y_i, 2 * b - y_i) if mirrored else y_i
    unit: mm
    source: *geometry
  y_station:
    title: Position of the load point
    formula: >-
      join(l if side == "left" else b + s, y_inner, y_i, l + y_offset if side == "left" else b + s - y_offset,
      over=station)
    unit: mm
    source: *geometry
  y_station_drawn:
    title: Load point on the profile as drawn
    formula: min(y_station, 2 * b - y_station) if mirrored else y_station
    unit: mm
    source: *geometry
  reaches:
    title: Whether the segment reaches the load point
    formula: y_end + tiny >= y_station_drawn
    source: *geometry
  wheel_seat_is_listed:
    title: Whether a listed section lies on a wheel seat
    formula: given("axle.sections") and any(part_listed == "wheel_seat", over=listed)
    source: *geometry
  seat_on_this_half:
    title: Whether the listed section is a wheel seat on this rolling circle's half of the axle
    formula: part_listed == "wheel_seat" and (y_listed < b) == (y_station < b)
    source: *geometry
  seat_of_this_wheel:
    title: Whether the listed section stands for the seat at this rolling circle
    formula: seat_on_this_half if any(seat_on_this_half, over=listed) else part_listed == "wheel_seat"
    source: *geometry
  d_station:
    title: Diameter at the load point
    unit: mm
    source: *geometry
    cases:
      - {when: notch_station != "none", formula: d_notch_station}
      - {when: given("axle.profile"), formula: "first(diameter_at(y_station_drawn), over=segment, where=reaches)"}
      - otherwise: min(d_listed, over=listed, where=seat_of_this_wheel)
  Delta_station:
    title: Repair allowance at the load point
    unit: mm
    source: *geometry
    cases:
      - {when: is_groove_station, formula: 0}
      - {when: given("axle.profile"), formula: "first(Delta_seg, over=segment, where=reaches)"}
      - otherwise: d_station - min(d_listed - Delta_listed, over=listed, where=seat_of_this_wheel)
  part_station:
    title: Part at the load point
    source: *geometry
    cases:
      - {when: is_groove_station, formula: '"body"'}
      - {when: given("axle.profile"), formula: "first(part_seg, over=segment, where=reaches)"}
      - otherwise: '"wheel_seat"'
  fitted_station:
    title: Whether the load point is fitted
    formula: not is_groove_station and first(fitted_seg, over=segment, where=reaches) if given("axle.profile") else true
    source: *geometry

rules:
  wheels_on_seats:
    when: given("axle.profile")
    require: >-
      all(any(part_seg == "wheel_seat" and y_start - tiny <= y_plane and y_plane <= y_end + tiny, over=segment), over=side)
    blame: contact_spacing
    message: A rolling circle of the profile does not lie on a wheel seat. Check the lengths of the segments.

validity:
  hubs_on_seats:
    when: given("axle.profile") and kind_i in ("disc", "gear")
    require: any(fitted_seg and y_start - tiny <= y_drawn and y_drawn <= y_end + tiny, over=segment)
    message: A disc or gear does not sit on a fitted segment of the profile, so its seat is not checked as one
    source: *geometry

revisions:
  - since: 0.2.0
    of: [d_station, Delta_station, part_station, fitted_station]
    why: A listed wheel seat is checked on both rolling circles too, where its moment may be higher.
  - since: 0.3.0
    of: [is_notched]
    why: The radius between two hubs that touch counts as a notch on seats of one diameter too.

bookkeeping: all
