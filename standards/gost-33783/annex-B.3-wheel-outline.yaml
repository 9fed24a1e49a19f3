# The wheel as on its drawing, new and worn, on a piece of axle and under its tyre if it has one.
format: 1
uses: [common/sources, ./guards/annex-B.3-wheel-outline]
part: wheel

axes:
  wheel_corner: {title: Point of the wheel's outline, from: wheel.outline, absent: optional, names: optional}
  tyre_corner: {title: Point of the tyre's outline, from: tyre.outline, absent: optional, names: optional}
  shaft_corner: {title: Corner of the piece of axle, numbers: 1..4}
  vertex:
    title: Corner of the model
    join:
      - {each: [shaft_corner], label: "axle {shaft_corner}", title: "axle {shaft_corner}", where: from_outline}
      - {each: [wheel_corner], label: "wheel {wheel_corner}", title: "wheel {wheel_corner}"}
      - {each: [tyre_corner], label: "tyre {tyre_corner}", title: "tyre {tyre_corner}"}
  wear_state:
    title: Tread
    join:
      - {each: [], label: new, title: new}
      - {each: [], label: worn, title: worn, where: given(tread_wear)}

inputs:
  x_corner:
    title: Axial place of the point
    symbol: x
    from: wheel.outline.*.x
    unit: mm
    usual: &axial -400..450
    hint: It runs outward from the rim's inner face.
  r_corner: {title: Radius of the point, symbol: r, from: wheel.outline.*.r, unit: mm, above: 0, usual: 25..1200}
  fillet_corner:
    title: Fillet at the point
    symbol: fillet
    from: wheel.outline.*.fillet
    unit: mm
    at_least: 0
    usual: &fillets [0, 0.2..900]
  arc_corner:
    title: Radius of the side to the next point
    symbol: arc
    from: wheel.outline.*.arc
    unit: mm
    usual: &arcs [-5000..-0.2, 0, 0.2..5000]
    hint: It is positive where the side turns anticlockwise, with x to the right and r upward.
  x_tyre_corner: {title: Axial place of the point, symbol: x, from: tyre.outline.*.x, unit: mm, usual: *axial}
  r_tyre_corner: {title: Radius of the point, symbol: r, from: tyre.outline.*.r, unit: mm, above: 0, usual: 150..1200}
  fillet_tyre_corner:
    title: Fillet at the point
    symbol: fillet
    from: tyre.outline.*.fillet
    unit: mm
    at_least: 0
    usual: *fillets
  arc_tyre_corner:
    title: Radius of the side to the next point
    symbol: arc
    from: tyre.outline.*.arc
    unit: mm
    usual: *arcs
  d_shaft_bore:
    title: Bore of the axle under the wheel
    from: wheel.axle_bore
    unit: mm
    at_least: 0
    usual: [0, 10..200]
    default: {formula: d_bore}
  x_rolling: {title: Axial place of the rolling circle, from: wheel.rolling_circle, unit: mm, usual: 40..100}
  x_flange: {title: Axial place of the contact on the flange, from: wheel.flange_contact.x, unit: mm, usual: 10..60}
  r_flange:
    title: Radius of the contact on the new flange
    from: wheel.flange_contact.r
    unit: mm
    above: 0
    usual: 120..1200
  tread_wear:
    title: Depth by which wear and turning lower the tread
    from: wheel.wear
    unit: mm
    at_least: 0
    usual: [0, 3..80]

values:
  from_outline:
    title: Whether the wheel is given by its outline
    formula: given("wheel.outline")
    source: &geometry {at: geometry, basis: derived}
  has_tyre_outline: {title: Whether the tyre is given by its outline, formula: given("tyre.outline"), source: *geometry}
  r_hub_bore: {title: Radius of the hub's bore, formula: "first(r_corner, over=wheel_corner)", unit: mm, source: *geometry}
  x_hub_from:
    title: Inner end of the hub's bore
    formula: min(x_corner, over=wheel_corner, where=r_corner == r_hub_bore)
    unit: mm
    source: *geometry
  x_hub_to:
    title: Outer end of the hub's bore
    formula: max(x_corner, over=wheel_corner, where=r_corner == r_hub_bore)
    unit: mm
    source: *geometry
  x_shaft_corner:
    title: End of the piece of axle, one diameter beyond the hub
    formula: x_hub_from - 2 * r_hub_bore if shaft_corner <= 2 else x_hub_to + 2 * r_hub_bore
    unit: mm
    source: &piece {ref: gost-33783, at: §Б.3, basis: printed}
  r_shaft_corner:
    title: Radius of the piece of axle
    formula: r_hub_bore if shaft_corner in (2, 3) else d_shaft_bore / 2
    unit: mm
    source: *geometry
  body_vertex: {title: Body of the corner, formula: "join(0, 1, 2, over=vertex)", source: *geometry}
  held_vertex:
    title: Whether the side is held, as both ends of the piece of axle are
    formula: join(1 if shaft_corner in (1, 3) else 0, 0, 0, over=vertex)
    source: *piece
  x_vertex:
    title: Axial place of the point
    symbol: x
    formula: join(x_shaft_corner, x_corner, x_tyre_corner, over=vertex)
    unit: mm
    source: *geometry
  r_new_vertex:
    title: Radius of the point when new
    formula: join(r_shaft_corner, r_corner, r_tyre_corner, over=vertex)
    unit: mm
    source: *geometry
  fillet_vertex:
    title: Fillet at the point
    formula: join(0, fillet_corner if given(fillet_corner) else 0, fillet_tyre_corner if given(fillet_tyre_corner) else 0, over=vertex)
    unit: mm
    source: *geometry
  arc_vertex:
    title: Radius of the side to the next point
    formula: join(0, arc_corner if given(arc_corner) else 0, arc_tyre_corner if given(arc_tyre_corner) else 0, over=vertex)
    unit: mm
    source: *geometry
  runs_on_rail:
    title: Whether the corner is of the part that runs on the rail
    formula: body_vertex == (2 if has_tyre_outline else 1)
    source: *geometry
  x_next_vertex:
    title: Axial place of the next point
    formula: next(x_vertex, over=vertex, otherwise=x_vertex)
    unit: mm
    source: *geometry
  spans_rolling_circle:
    title: Whether the side passes the plane of the rolling circle
    formula: >-
      runs_on_rail and x_vertex != x_next_vertex
      and min(x_vertex, x_next_vertex) <= x_rolling <= max(x_vertex, x_next_vertex)
    source: *geometry
  r_passing:
    title: Radius at which the side passes that plane
    formula: >-
      r_new_vertex + (next(r_new_vertex, over=vertex, otherwise=r_new_vertex) - r_new_vertex)
      * (x_rolling - x_vertex) / (x_next_vertex - x_vertex)
    unit: mm
    source: *geometry
  r_tread_new:
    title: Radius of the rolling circle when new
    formula: max(r_passing, over=vertex, where=spans_rolling_circle, otherwise=0)
    unit: mm
    source: *geometry
  tread_depth:
    title: Depth under the rolling circle down to which a point belongs to the tread
    value: 20 mm
    source: &ours {at: a choice of this implementation, basis: derived}
  is_on_tread:
    title: Whether the corner is of the tread or the flange
    formula: runs_on_rail and r_new_vertex > r_tread_new - tread_depth
    source: *ours
  wear_now:
    title: Wear of the tread
    formula: tread_wear if wear_state == "worn" else 0
    unit: mm
    source: *piece
  is_within_side_face:
    title: Whether the point only divides a flat side face of the rim or tyre
    formula: >-
      runs_on_rail and (x_vertex == x_rim_face or x_vertex == x_rim_outer)
      and x_vertex == previous(x_vertex, over=vertex, otherwise=x_vertex) == x_next_vertex
      and previous(runs_on_rail, over=vertex, otherwise=false) and next(runs_on_rail, over=vertex, otherwise=false)
    source: *geometry
  r_side_face_top:
    title: Radius at which that side face ends when new
    formula: >-
      max(r_new_vertex, over=vertex, where=runs_on_rail and x_vertex == x_rim_face) if x_vertex == x_rim_face
      else max(r_new_vertex, over=vertex, where=runs_on_rail and x_vertex == x_rim_outer)
    unit: mm
    source: *geometry
  r_vertex:
    title: Radius of the point
    symbol: r
    unit: mm
    source: *ours
    cases:
      - {when: wear_state == "new", formula: r_new_vertex}
      - {when: is_within_side_face, formula: "min(r_new_vertex, r_side_face_top - wear_now)"}
      - otherwise: r_new_vertex - wear_now if is_on_tread else r_new_vertex
  r_tread: {title: Radius of the rolling circle, formula: r_tread_new - wear_now, unit: mm, source: *geometry}
  r_flange_now: {title: Radius of the contact on the flange, formula: r_flange - wear_now, unit: mm, source: *geometry}
  x_rim_face: {title: Inner face of the rim, formula: "min(x_vertex, over=vertex, where=is_on_tread)", unit: mm, source: *geometry}
  x_rim_outer: {title: Outer face of the rim, formula: "max(x_vertex, over=vertex, where=is_on_tread)", unit: mm, source: *geometry}

bookkeeping: [from_outline, has_tyre_outline, r_hub_bore, x_hub_from, x_hub_to, x_shaft_corner, r_shaft_corner, body_vertex,
  held_vertex, x_vertex, r_new_vertex, fillet_vertex, arc_vertex, runs_on_rail, x_next_vertex, spans_rolling_circle,
  r_passing, is_on_tread, wear_now, is_within_side_face, r_side_face_top, r_vertex]

revisions:
  - since: 0.3.0
    of: [r_vertex]
    why: A point that only divides a side face of the rim no longer moves with the worn tread.
