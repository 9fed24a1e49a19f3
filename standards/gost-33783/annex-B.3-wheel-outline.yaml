# The wheel as on its drawing, new and worn, on a piece of axle and under its tyre if it has one.
format: 1
uses: [common/sources, ./guards/annex-B.3-wheel-outline]
part: wheel

axes:
  wheel_corner: {title: Wheel outline point, from: wheel.outline, absent: optional, names: optional}
  tyre_corner: {title: Tyre outline point, from: tyre.outline, absent: optional, names: optional}
  shaft_corner: {title: Axle corner, numbers: 1..4}
  vertex:
    title: Model point
    join:
      - {each: [shaft_corner], label: "axle {shaft_corner}", title: "axle {shaft_corner}", where: from_outline}
      - {each: [wheel_corner], label: "wheel {wheel_corner}", title: "wheel {wheel_corner}"}
      - {each: [tyre_corner], label: "tyre {tyre_corner}", title: "tyre {tyre_corner}"}
  wear_state:
    title: Tread
    join:
      - {each: [], label: new, title: new}
      - {each: [], label: worn, title: worn, where: given(tread_wear)}

blocks:
  wheel.outline:
    title: Outline of the wheel
    help: >-
      List the points round the section of the new wheel, from one end of the hub's bore to the other, or name a DXF
      drawing. For a wheel with a tyre, give the wheel centre alone.
  tyre.outline:
    title: Outline of the tyre
    help: >-
      List the points round the section of the new tyre, from one end of its bore to the other, or name a DXF drawing.
  wheel.flange_contact:
    title: Contact point on the flange
    help: The lateral force of the rail acts at this point of the outline.

inputs:
  x_corner:
    title: Axial position of the wheel point
    help: >-
      Measure it from the inner face of the rim or tyre, which is the back of the flange. It is positive outward, away
      from the centre of the track. For a corner with a fillet, give the point where its two straight sides would meet.
    symbol: x
    from: wheel.outline.*.x
    unit: mm
    usual: &axial -400..450
  r_corner:
    title: Radius of the wheel point
    help: Measure it from the axle's centre line, on the drawing of the new wheel. Enter a radius, not a diameter.
    symbol: r
    from: wheel.outline.*.r
    unit: mm
    above: 0
    usual: 25..1200
  fillet_corner:
    title: Fillet radius at the wheel point
    help: >-
      This radius rounds the corner at this point, tangent to the two straight sides. Leave it out for a sharp corner.
    symbol: r_fillet
    from: wheel.outline.*.fillet
    unit: mm
    at_least: 0
    usual: &fillets [0, 0.2..900]
  arc_corner:
    title: Arc radius to the next wheel point
    help: >-
      This makes the side to the next point an arc of this radius, and without it the side is straight. It is positive
      if the arc turns anticlockwise, seen with the axial position to the right and the radius upward.
    symbol: r_arc
    from: wheel.outline.*.arc
    unit: mm
    usual: &arcs [-5000..-0.2, 0, 0.2..5000]
  x_tyre_corner:
    title: Axial position of the tyre point
    help: >-
      Measure it from the inner face of the tyre, which is the back of the flange, and use the same origin for the wheel
      centre. It is positive outward, away from the centre of the track.
    symbol: x
    from: tyre.outline.*.x
    unit: mm
    usual: *axial
  r_tyre_corner:
    title: Radius of the tyre point
    help: >-
      Measure it from the axle's centre line, on the drawing of the new tyre. Give the tyre's bore the same radius as
      its seat on the wheel centre, without the interference.
    symbol: r
    from: tyre.outline.*.r
    unit: mm
    above: 0
    usual: 150..1200
  fillet_tyre_corner:
    title: Fillet radius at the tyre point
    help: >-
      This radius rounds the corner at this point, tangent to the two straight sides. Leave it out for a sharp corner.
    symbol: r_fillet
    from: tyre.outline.*.fillet
    unit: mm
    at_least: 0
    usual: *fillets
  arc_tyre_corner:
    title: Arc radius to the next tyre point
    help: >-
      This makes the side to the next point an arc of this radius, and without it the side is straight. It is positive
      if the arc turns anticlockwise, seen with the axial position to the right and the radius upward.
    symbol: r_arc
    from: tyre.outline.*.arc
    unit: mm
    usual: *arcs
  d_shaft_bore:
    title: Axle bore under the wheel
    help: >-
      This is the diameter of the axle's bore under the hub, and 0 mm for a solid axle. If you leave it out, the bore
      given for the axle is used, or else a solid axle.
    symbol: d_0,hub
    from: wheel.axle_bore
    unit: mm
    at_least: 0
    usual: [0, 10..200]
    default: {formula: d_bore}
  x_rolling:
    title: Axial position of the rolling circle
    help: >-
      Measure it outward from the inner face of the rim or tyre, as on the drawing of the tread profile. The vertical
      force acts on the tread here.
    symbol: x_S
    from: wheel.rolling_circle
    unit: mm
    usual: 40..100
  x_flange:
    title: Axial position of the flange contact
    help: >-
      This is where the rail touches the flange, and where the lateral force acts. Measure it outward from the inner
      face of the rim or tyre. The point must lie on the outline.
    symbol: x_Y
    from: wheel.flange_contact.x
    unit: mm
    usual: 10..60
  r_flange:
    title: Radius of the flange contact
    help: >-
      This is where the rail touches the flange of the new wheel. Measure it from the axle's centre line. The point must
      lie on the outline.
    symbol: r_Y
    from: wheel.flange_contact.r
    unit: mm
    above: 0
    usual: 120..1200
  tread_wear:
    title: Greatest wear of the tread
    help: >-
      This is the loss of radius by wear and reprofiling, which is half of the difference between the new and the worn
      diameter. Take it from the drawing or the maintenance rules. With it, the wheel is checked both new and worn.
    symbol: h_wear
    from: wheel.wear
    unit: mm
    at_least: 0
    usual: [0, 3..80]

values:
  from_outline:
    title: The wheel is given by its outline
    symbol: wheel outline given
    formula: given("wheel.outline")
    source: &geometry {at: the geometry, basis: derived}
  has_tyre_outline:
    title: The tyre is given by its outline
    symbol: tyre outline given
    formula: given("tyre.outline")
    source: *geometry
  r_hub_bore:
    title: Radius of the hub's bore
    symbol: r_hub
    formula: "first(r_corner, over=wheel_corner)"
    unit: mm
    source: *geometry
  x_hub_from:
    title: Inner end of the hub's bore
    symbol: x_hub,1
    formula: min(x_corner, over=wheel_corner, where=r_corner == r_hub_bore)
    unit: mm
    source: *geometry
  x_hub_to:
    title: Outer end of the hub's bore
    symbol: x_hub,2
    formula: max(x_corner, over=wheel_corner, where=r_corner == r_hub_bore)
    unit: mm
    source: *geometry
  x_shaft_corner:
    title: End of the modelled piece of axle, one diameter beyond the hub
    symbol: x_axle
    formula: x_hub_from - 2 * r_hub_bore if shaft_corner <= 2 else x_hub_to + 2 * r_hub_bore
    unit: mm
    source: &piece {ref: gost-33783, at: §Б.3, basis: printed}
  r_shaft_corner:
    title: Radius of the modelled piece of axle
    symbol: r_axle
    formula: r_hub_bore if shaft_corner in (2, 3) else d_shaft_bore / 2
    unit: mm
    source: *geometry
  body_vertex:
    title: Part that the point belongs to (0 axle, 1 wheel, 2 tyre)
    symbol: i_part
    formula: "join(0, 1, 2, over=vertex)"
    source: *geometry
  held_vertex:
    title: The side is fixed, as both ends of the piece of axle are
    symbol: fixed
    formula: join(1 if shaft_corner in (1, 3) else 0, 0, 0, over=vertex)
    source: *piece
  x_vertex:
    title: Axial position of the point
    symbol: x
    formula: join(x_shaft_corner, x_corner, x_tyre_corner, over=vertex)
    unit: mm
    source: *geometry
  r_new_vertex:
    title: Radius of the point when new
    symbol: r_new
    formula: join(r_shaft_corner, r_corner, r_tyre_corner, over=vertex)
    unit: mm
    source: *geometry
  fillet_vertex:
    title: Fillet radius at the point
    symbol: r_fillet
    formula: >-
      join(0, fillet_corner if given(fillet_corner) else 0, fillet_tyre_corner if given(fillet_tyre_corner) else 0,
      over=vertex)
    unit: mm
    source: *geometry
  arc_vertex:
    title: Arc radius to the next point
    symbol: r_arc
    formula: >-
      join(0, arc_corner if given(arc_corner) else 0, arc_tyre_corner if given(arc_tyre_corner) else 0, over=vertex)
    unit: mm
    source: *geometry
  runs_on_rail:
    title: The point belongs to the part that runs on the rail
    symbol: on the running part
    formula: body_vertex == (2 if has_tyre_outline else 1)
    source: *geometry
  x_next_vertex:
    title: Axial position of the next point
    symbol: x_next
    formula: next(x_vertex, over=vertex, otherwise=x_vertex)
    unit: mm
    source: *geometry
  spans_rolling_circle:
    title: The side crosses the plane of the rolling circle
    symbol: crosses the rolling circle
    formula: >-
      runs_on_rail and x_vertex != x_next_vertex
      and min(x_vertex, x_next_vertex) <= x_rolling <= max(x_vertex, x_next_vertex)
    source: *geometry
  r_passing:
    title: Radius at which the side crosses the plane of the rolling circle
    symbol: r_cross
    formula: >-
      r_new_vertex + (next(r_new_vertex, over=vertex, otherwise=r_new_vertex) - r_new_vertex)
      * (x_rolling - x_vertex) / (x_next_vertex - x_vertex)
    unit: mm
    source: *geometry
  r_tread_new:
    title: Radius of the rolling circle when new
    symbol: r_S,new
    formula: max(r_passing, over=vertex, where=spans_rolling_circle, otherwise=0)
    unit: mm
    source: *geometry
  tread_depth:
    title: Depth below the rolling circle down to which a point counts as tread
    symbol: h_tread
    value: 20 mm
    source: &ours {rule_of: railcalc, basis: derived}
  is_on_tread:
    title: The point belongs to the tread or the flange
    symbol: on the tread
    formula: runs_on_rail and r_new_vertex > r_tread_new - tread_depth
    source: *ours
  wear_now:
    title: Wear of the tread in this state
    symbol: h_w
    formula: tread_wear if wear_state == "worn" else 0
    unit: mm
    source: *piece
  is_within_side_face:
    title: The point lies within a flat side face of the rim or tyre
    symbol: within a side face
    formula: >-
      runs_on_rail and (x_vertex == x_rim_face or x_vertex == x_rim_outer)
      and x_vertex == previous(x_vertex, over=vertex, otherwise=x_vertex) == x_next_vertex
      and previous(runs_on_rail, over=vertex, otherwise=false) and next(runs_on_rail, over=vertex, otherwise=false)
    source: *geometry
  r_side_face_top:
    title: Outer radius of the side face when new
    symbol: r_side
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
  r_tread:
    title: Radius of the rolling circle
    symbol: r_S
    formula: r_tread_new - wear_now
    unit: mm
    source: *geometry
  r_flange_now:
    title: Radius of the flange contact in this state of wear
    symbol: r_Y,w
    formula: r_flange - wear_now
    unit: mm
    source: *geometry
  x_rim_face:
    title: Axial position of the rim's inner face
    symbol: x_in
    formula: "min(x_vertex, over=vertex, where=is_on_tread)"
    unit: mm
    source: *geometry
  x_rim_outer:
    title: Axial position of the rim's outer face
    symbol: x_out
    formula: "max(x_vertex, over=vertex, where=is_on_tread)"
    unit: mm
    source: *geometry

bookkeeping: [from_outline, has_tyre_outline, r_hub_bore, x_hub_from, x_hub_to, x_shaft_corner, r_shaft_corner,
  body_vertex, held_vertex, x_vertex, r_new_vertex, fillet_vertex, arc_vertex, runs_on_rail, x_next_vertex,
  spans_rolling_circle, r_passing, is_on_tread, wear_now, is_within_side_face, r_side_face_top, r_vertex]

revisions:
  - since: 0.3.0
    of: [r_vertex]
    why: A point that only divides a side face of the rim no longer moves with the worn tread.
