# The shape that an axle must have according to the source. The permissible stresses are valid only for that shape.
format: 1
title: The shapes that an EN axle must have
uses: [common/axle/axle, common/axle/steel, ./guards/06-shape]

functions:
  body_beside:
    title: Diameter of the body next to the wheel seat at a position
    symbol: d_body
    arguments: [position]
    formula: pick(body_on_side, side="left") if position < b else pick(body_on_side, side="right")
    source: {at: the geometry, basis: derived}

values:
  edge_is_in_relief:
    title: The section at the transition lies in a narrow groove
    formula: join(notch_seg == "groove" and segment_is_narrow, notch_seg == "groove" and segment_is_narrow, over=edge)
    source: &geometry {at: the geometry, basis: derived}
  section_is_body:
    title: The section lies on the body, and not in a relief groove between two hubs
    formula: >-
      part == "body" and not join(listed_is_relief, edge_is_in_relief, edge_is_in_relief, false, over=section)
      and not is_in_a_notch
    source: *geometry
  listed_is_relief:
    title: The listed section is a groove beside a gear
    formula: >-
      notch_listed == "groove" and any(given(kind_i) and kind_i == "gear" and listed_from_mass <= d_listed,
      over=unsprung)
    source: *geometry
  segment_is_wheel_or_disc_seat:
    title: The segment carries a wheel or a disc
    formula: >-
      part_seg in ("wheel_seat", "disc_seat") or any(given(kind_i) and kind_i == "disc" and segment_carries_mass,
      over=unsprung)
    source: *geometry
  body_nearest_wheel:
    title: Distance of the first section of the body from the load plane
    symbol: y_body
    formula: min(section_from_end, over=section, where=section_is_body)
    unit: mm
    source: *geometry
  body_beside_wheel:
    title: Diameter of the body next to the wheel seat
    symbol: d_body
    formula: max(d_new, over=section, where=section_is_body and section_from_end == body_nearest_wheel)
    unit: mm
    source: *geometry
  body_nearest_side:
    title: Distance of the first section of the body from the load plane on this side
    symbol: u_body
    formula: min(u, over=section, where=section_is_body)
    unit: mm
    source: *geometry
  body_on_side:
    title: Diameter of the body next to the wheel seat on this side
    symbol: d_body
    unit: mm
    source: *geometry
    cases:
      - when: body_nearest_side < b
        formula: "max(d_new, over=section, where=section_is_body and u == body_nearest_side)"
      # If sections are listed on only one half of the axle, the other half is assumed to be the same.
      - otherwise: body_beside_wheel
  limits_are_own:
    title: The case gives its own fatigue limits, which may have been tested on this shape
    formula: given(steel) and steel == "other"
    source: {at: the inputs, basis: derived}
  plain_bearing_meets_seat:
    title: A plain bearing's seat adjoins a wheel seat at this shoulder
    formula: >-
      part_seg == "bearing_seat" and not fitted_seg and (previous(part_seg == "wheel_seat", over=segment,
      otherwise=false) if end == "start" else next(part_seg == "wheel_seat", over=segment, otherwise=false))
    source: *geometry
  shoulder_rises_to_seat:
    title: A wheel seat or disc seat lies beyond the shoulder
    formula: >-
      previous(segment_is_wheel_or_disc_seat, over=segment, otherwise=false) if end == "start"
      else next(segment_is_wheel_or_disc_seat, over=segment, otherwise=false)
    source: *geometry
  edge_rises_to_seat:
    title: The fillet at the transition rises to a wheel seat or disc seat
    formula: join(shoulder_rises_to_seat, shoulder_rises_to_seat, over=edge)
    source: *geometry
  listed_rises_to_seat:
    title: The listed section is near enough to a wheel or disc to be the fillet of its seat
    formula: >-
      listed_from_end - l <= 1.25 * d_listed
      or any(given(kind_i) and kind_i == "disc" and listed_from_mass <= d_listed, over=unsprung)
    source: *geometry
  fillet_rises_to_seat:
    title: The section is a fillet from the body to a wheel seat or disc seat
    formula: >-
      part == "body" and notch == "fillet"
      and join(listed_rises_to_seat, edge_rises_to_seat, edge_rises_to_seat, false, over=section)
    source: *geometry

validity:
  seat_ratio_worn:
    when: part == "wheel_seat" and any(section_is_body, over=section) and not limits_are_own
    require: d / body_beside(y) >= 1.12
    message: >-
      At its repair limit, the diameter of the wheel seat must be at least 1.12 times that of the body next to it. Make
      the seat thicker or the body thinner
    source: &must {ref: cota-2008, at: §4.3.1, basis: printed}
  body_radius:
    when: fillet_rises_to_seat and not limits_are_own
    require: r >= unit("75 mm")
    message: The radius from the body to a wheel seat or disc seat must be at least 75 mm. Make the radius larger
    source: *must
  touching_hubs_have_a_groove:
    when: hub_touches_next
    require: given(d_groove)
    message: >-
      The hub on this seat touches the next hub, and the method can assess that only with a groove between them. Give
      the diameter of the groove (groove_diameter) and its radius (radius)
    source: {ref: bonatrans-thesis, at: §6.3.5, basis: derived}

advice:
  seat_ratio_to_thickest_body:
    when: part == "wheel_seat" and d / body_beside(y) >= 1.12
    require: d / max(d_new, over=section, where=section_is_body) >= 1.12
    message: >-
      The diameter of the wheel seat is at least 1.12 times that of the body next to it, but less than 1.12 times that
      of the thickest part of the body
    source: *must

doubts:
  # The case's own limits may have been tested on a shape for which the limits in the tables are not valid.
  seat_ratio_as_tested:
    when: limits_are_own and part_seg == "wheel_seat" and not stretch_has_begun
    require: (d_thin - Delta_seg) / body_beside(y_start) >= 1.12
    keys: [axle.profile.*.diameter, axle.profile]
    message: &thin_seat >-
      At its repair limit, the diameter of the wheel seat is less than the required 1.12 times that of the body. Change
      a diameter, unless your own fatigue limits were tested on this shape
    source: *must
  listed_seat_ratio_as_tested:
    when: limits_are_own and given("axle.sections") and part_listed == "wheel_seat"
    require: (d_listed - Delta_listed) / body_beside(y_listed) >= 1.12
    keys: [axle.sections.*.diameter, axle.sections]
    message: *thin_seat
    source: *must
  body_radius_as_tested:
    when: >-
      limits_are_own and on_either_side(part_seg == "body" and notch_seg == "fillet" and is_loaded and is_notched and
      shoulder_rises_to_seat)
    require: r_seg >= unit("75 mm")
    keys: [axle.profile.*.radius]
    message: >-
      The radius from the body to a wheel seat or disc seat is less than the required 75 mm. Make it larger, unless your
      own fatigue limits were tested on this shape
    source: *must
  listed_body_radius:
    when: >-
      given("axle.sections") and part_listed == "body" and not listed_is_relief
      and (notch_listed == "fillet" and (limits_are_own or not listed_rises_to_seat)
      or notch_listed == "groove" and listed_rises_to_seat)
    require: r_listed >= unit("75 mm")
    keys: [axle.sections.*.radius]
    message: >-
      The radius of this notch is less than 75 mm. If it leads from the body to a wheel seat or disc seat, make it at
      least 75 mm
    source: *must
  groove_beside_seat:
    when: part_seg == "body" and notch_seg == "groove" and not segment_is_narrow
    require: all(r_next >= unit("75 mm"), over=end, where=shoulder_rises_to_seat and d_next > d_shoulder)
    keys: [axle.profile.*.notch]
    message: >-
      The radius from this groove to the wheel seat or disc seat is less than 75 mm. Unless it is a relief groove, make
      the radius at least 75 mm
    source: *must
  notch_rises_to_the_hub:
    when: >-
      given("axle.sections") and part_listed in ("collar", "body") and notch_listed == "fillet" and abs(listed_from_end
      - l) <= d_listed
    require: D_listed >= (1.05 if part_listed == "collar" else 1) * thinnest_wheel_seat
    keys: [axle.sections.*.adjacent_diameter]
    message: >-
      The larger diameter beside this fillet is too small to be that of the wheel hub. Next to a wheel, give the outer
      diameter of the hub, not the diameter of the seat
    source: {ref: cota-2008, at: §4.3.2, basis: printed}

not_assessed:
  shape_beside_plain_bearing:
    when: any(plain_bearing_meets_seat and (d_next / d_shoulder < 1.12 or r_next < unit("75 mm")), over=(segment, end))
    message: The step from a plain bearing's seat to the wheel seat
    help: >-
      This step lacks the diameter ratio of 1.12 or the radius of 75 mm that the body must have. The sources do not say
      whether a plain bearing's seat needs them too.
  groove_not_listed:
    when: >-
      given("axle.sections") and not given("axle.profile") and not any(notch_listed == "groove", over=listed)
      and any(part_listed in ("gear_seat", "disc_seat") and listed_from_end - l < d_listed, over=listed)
    keys: [axle.profile]
    message: The groove between the wheel hub and a hub next to it
    help: >-
      The two hubs may touch, and no groove is listed. To have it checked, list a section in the groove (axle.sections),
      or describe the whole profile (axle.profile).
  body_fillet_not_listed:
    when: given("axle.sections") and not any(fillet_rises_to_seat, over=section)
    message: The fillet between the body and its seat
    help: >-
      To have its stress and its minimum radius checked, list a section of the body with the notch "fillet"
      (axle.sections).

revisions:
  - since: 0.2.0
    of: [seat_ratio_worn, body_radius]
    why: The seat ratio and the body's radius are requirements of the source, not advice.
  - since: 0.3.0
    of: [seat_ratio_worn, body_radius, seat_ratio_to_thickest_body]
    why: >-
      Each wheel seat is compared with the body on its own side, and a thicker body elsewhere only gives advice. With
      the case's own limits, another shape can be confirmed.
  - since: 0.3.0
    of: [touching_hubs_have_a_groove, seat_has_one_hub]
    why: An axle with hubs that touch cannot pass without a groove between them.
  - since: 0.5.0
    of: [notch_rises_to_the_hub]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.

recorded: [body_beside_wheel]

bookkeeping: all
