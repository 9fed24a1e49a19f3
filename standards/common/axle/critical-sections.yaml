# The sections at which a profile must be checked. Between load points every moment is linear, so the resultant is
# convex, and on a constant diameter it is highest at an end. So both ends of each segment, each load point and the
# middle are checked. The two rolling circles are added to listed sections too, because the moment jumps there.
format: 1
within: ./axle
uses: [./sections, ./profile, common/wheelset/brake]

axes:
  end: {title: Segment end, labels: [start, end]}
  edge:
    title: Section at a transition
    join:
      - {each: [segment, end], title: "{segment}, {end}", where: is_loaded}
      # Between the wheels, and on a taper, the stress may rise away from a shoulder. So a fillet's foot is checked too.
      - each: [segment, end]
        label: "{segment} {end} foot"
        title: "{segment}, fillet at its {end}"
        where: is_loaded and is_notched and (is_tapered or (y_shoulder > l and y_shoulder < b + s)) and L_foot > tiny
  station:
    title: Section at a load point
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
    source: &geometry {at: the geometry, basis: derived}
  is_loaded:
    title: The shoulder lies between the load planes
    formula: is_between_planes(y_shoulder)
    source: *geometry
  d_shoulder:
    title: Diameter of the segment at the shoulder
    formula: d_far if is_tapered and end == "end" else d_seg
    unit: mm
    source: *geometry
  d_next:
    title: Diameter of the segment on the other side of the shoulder
    unit: mm
    source: *geometry
    cases:
      - {when: end == "start", formula: "previous(d_right, over=segment, otherwise=0)"}
      - otherwise: next(d_seg, over=segment, otherwise=0)
  hub_next:
    title: A hub sits on the other side of the shoulder
    source: *geometry
    cases:
      - {when: end == "start", formula: "previous(has_hub, over=segment, otherwise=false)"}
      - otherwise: next(has_hub, over=segment, otherwise=false)
  is_notched:
    title: The segment has a notch at this shoulder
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
    title: Height of the fillet
    formula: "min((d_next - d_shoulder) / 2, r_next)"
    unit: mm
    source: *geometry
  L_foot:
    title: Length of the fillet
    symbol: L_fillet
    formula: min(L_arcs if has_two_radii else sqrt(h_step * (2 * r_next - h_step)), L_seg)
    unit: mm
    source: *geometry
  y_foot:
    title: Position where the fillet begins
    formula: y_shoulder + L_foot if end == "start" else y_shoulder - L_foot
    unit: mm
    source: *geometry
  y_edge:
    title: Position of the section at the transition
    formula: join(y_shoulder, y_foot, over=edge)
    unit: mm
    source: *geometry
  notch_edge:
    title: Kind of notch at the transition
    symbol: notch
    formula: join(notch_seg if is_notched else "none", notch_seg, over=edge)
    source: *geometry
  d_edge:
    title: Diameter at the transition
    formula: join(d_shoulder, min(d_shoulder, diameter_at(y_foot)) if is_tapered else d_seg, over=edge)
    unit: mm
    source: *geometry
  D_edge:
    title: Larger diameter at the transition
    formula: "join(D_next, D_next, over=edge)"
    unit: mm
    source: *geometry
  r_edge: {title: Radius at the transition, formula: "join(r_next, r_next, over=edge)", unit: mm, source: *geometry}
  Delta_edge:
    title: Repair allowance at the transition
    formula: "join(Delta_seg, Delta_seg, over=edge)"
    unit: mm
    source: *geometry
  part_edge:
    title: Part of the axle at the transition
    symbol: part
    formula: "join(part_seg, part_seg, over=edge)"
    source: *geometry
  fitted_edge:
    title: A part is fitted at the transition
    symbol: fitted
    formula: "join(fitted_seg, fitted_seg, over=edge)"
    source: *geometry
  y_plane:
    title: Position of the rolling circle on the entered profile
    formula: l if side == "left" or mirrored else b + s
    unit: mm
    source: *geometry
  y_drawn:
    title: Position of the unsprung mass on the entered profile
    formula: min(y_i, 2 * b - y_i) if mirrored else y_i
    unit: mm
    source: *geometry
  y_station:
    title: Position of the load point
    symbol: y_point
    formula: >-
      join(l if side == "left" else b + s, y_inner, y_i, l + y_offset if side == "left" else b + s - y_offset,
      over=station)
    unit: mm
    source: *geometry
  y_station_drawn:
    title: Position of the load point on the entered profile
    symbol: y_point_drawn
    formula: min(y_station, 2 * b - y_station) if mirrored else y_station
    unit: mm
    source: *geometry
  reaches:
    title: The segment reaches the load point
    formula: y_end + tiny >= y_station_drawn
    source: *geometry
  wheel_seat_is_listed:
    title: A listed section lies on a wheel seat
    formula: given("axle.sections") and any(part_listed == "wheel_seat", over=listed)
    source: *geometry
  seat_on_this_half:
    title: The listed section is a wheel seat on the same half of the axle as this rolling circle
    formula: part_listed == "wheel_seat" and (y_listed < b) == (y_station < b)
    source: *geometry
  seat_of_this_wheel:
    title: The listed section represents the wheel seat at this rolling circle
    formula: seat_on_this_half if any(seat_on_this_half, over=listed) else part_listed == "wheel_seat"
    source: *geometry
  d_station:
    title: Diameter at the load point
    symbol: d_point
    unit: mm
    source: *geometry
    cases:
      - {when: notch_station != "none", formula: d_notch_station}
      - {when: given("axle.profile"), formula: "first(diameter_at(y_station_drawn), over=segment, where=reaches)"}
      - otherwise: min(d_listed, over=listed, where=seat_of_this_wheel)
  Delta_station:
    title: Repair allowance at the load point
    symbol: Delta_point
    unit: mm
    source: *geometry
    cases:
      - {when: is_groove_station, formula: 0}
      - {when: given("axle.profile"), formula: "first(Delta_seg, over=segment, where=reaches)"}
      - otherwise: d_station - min(d_listed - Delta_listed, over=listed, where=seat_of_this_wheel)
  part_station:
    title: Part of the axle at the load point
    symbol: part
    source: *geometry
    cases:
      - {when: is_groove_station, formula: '"body"'}
      - {when: given("axle.profile"), formula: "first(part_seg, over=segment, where=reaches)"}
      - otherwise: '"wheel_seat"'
  fitted_station:
    title: A part is fitted at the load point
    symbol: fitted
    formula: not is_groove_station and first(fitted_seg, over=segment, where=reaches) if given("axle.profile") else true
    source: *geometry

rules:
  wheels_on_seats:
    when: given("axle.profile")
    require: >-
      all(any(part_seg == "wheel_seat" and y_start - tiny <= y_plane and y_plane <= y_end + tiny, over=segment),
      over=side)
    blame: contact_spacing
    message: >-
      A rolling circle does not lie on a wheel seat of the profile. Check the lengths of the segments (axle.profile) and
      the distance between the rolling circles

validity:
  hubs_on_seats:
    when: given("axle.profile") and kind_i in ("disc", "gear")
    require: any(fitted_seg and y_start - tiny <= y_drawn and y_drawn <= y_end + tiny, over=segment)
    message: >-
      A disc or gear does not sit on a fitted segment of the profile, so its seat cannot be checked as a fitted seat.
      Correct its position (wheelset.unsprung) or the segments (axle.profile)
    source: *geometry

revisions:
  - since: 0.2.0
    of: [d_station, Delta_station, part_station, fitted_station]
    why: A listed wheel seat is checked on both rolling circles too, where its moment may be higher.
  - since: 0.3.0
    of: [is_notched]
    why: The radius between two hubs that touch counts as a notch, even if both seats have the same diameter.

bookkeeping: all
