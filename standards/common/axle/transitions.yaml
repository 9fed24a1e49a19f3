# A transition with two radii, and a groove between two hubs that touch. Each is checked at a section of its own.
format: 1
within: ./axle
uses: [./guards/transitions]

inputs:
  r_small_seg:
    title: Second, smaller transition radius
    help: >-
      If the transition to the next segment has two radii, give the smaller one, which meets the shoulder. Give the
      length of the transition too.
    symbol: r_2
    from: axle.profile.*.shoulder_radius
    unit: mm
    above: 0
    usual: 1..100
  L_arcs_seg:
    title: Length of a transition with two radii
    help: >-
      The distance along the axle from the shoulder to the point where the larger radius leaves the thinner segment.
      Take it from the axle drawing.
    symbol: L_2
    from: axle.profile.*.transition_length
    unit: mm
    above: 0
    usual: 2..200
  d_groove:
    title: Groove diameter between two hubs
    help: >-
      If the hub on this seat touches the hub on the next seat, give the diameter at the bottom of the groove between
      the seats. Enter the radius of the groove as the transition radius of this segment.
    from: axle.profile.*.groove_diameter
    unit: mm
    above: 0
    usual: 40..400
    usual_ratio: {to: d_seg, range: 0.7..1}

functions:
  at_shoulder:
    title: Value for the transition at the shoulder, taken from the segment on its left
    arguments: [of_transition, at_first]
    formula: previous(of_transition, over=segment, otherwise=at_first) if end == "start" else of_transition
    source: &geometry {at: the geometry, basis: derived}
  on_either_side:
    title: The condition is true on at least one side of the shoulder after the segment
    arguments: [at_the_edge]
    formula: pick(at_the_edge, end="end") or next(pick(at_the_edge, end="start"), over=segment, otherwise=false)
    source: *geometry
  arc_length:
    title: Length that an arc needs to reach a given height
    symbol: L_arc
    arguments: [radius, climb]
    formula: sqrt(min(climb, radius) * (2 * radius - min(climb, radius)))
    source: *geometry

values:
  is_grooved:
    title: A groove lies on the shoulder
    formula: at_shoulder(given(d_groove), false)
    source: *geometry
  has_pressed_hub:
    title: The segment carries the hub of a wheel, a gear or a disc
    formula: >-
      (has_hub and part_seg not in ("journal", "collar", "bearing_seat"))
      or (fitted_seg and any(kind_i in ("disc", "gear") and y_start < y_drawn < y_end, over=unsprung))
    source: *geometry
  hubs_on_both:
    title: Number of discs and gears on this segment and the next
    symbol: n_hubs
    formula: count(over=unsprung, where=kind_i in ("disc", "gear") and y_start <= y_drawn <= next(y_end, over=segment))
    source: *geometry
  hub_touches_next:
    title: Another hub sits on the next segment
    source: *geometry
    cases:
      - {when: "not (has_pressed_hub and next(has_pressed_hub, over=segment, otherwise=false))", formula: "false"}
      - {when: "next(part_seg, over=segment) != part_seg", formula: "true"}
      # One seat may be split into two segments. A radius between them, or a second hub, shows that it is not.
      - when: part_seg == "wheel_seat"
        formula: >-
          hubs_on_both > 0 and (given(r_seg)
          or (given(D_hub) and next(given(D_hub), over=segment) and next(D_hub, over=segment) != D_hub))
      - otherwise: hubs_on_both > halves
  has_two_radii:
    title: The transition on this side of the shoulder has two radii
    formula: at_shoulder(given(r_small_seg) or given(L_arcs_seg), false) and d_next > d_shoulder
    source: *geometry
  r_small:
    title: Smaller radius, at the shoulder
    symbol: r_2
    formula: "at_shoulder(r_small_seg, 0)"
    unit: mm
    source: *geometry
  L_arcs:
    title: Length of the transition with two radii
    symbol: L_2
    formula: "at_shoulder(L_arcs_seg, 0)"
    unit: mm
    source: *geometry
  h_rise: {title: Height of the shoulder, symbol: h, formula: (d_next - d_shoulder) / 2, unit: mm, source: *geometry}
  theta_upright:
    title: Angle at which the two arcs would meet if the smaller one ended at a right angle to the axle
    symbol: theta_u
    formula: asin(min(max((L_arcs - r_small) / (r_next - r_small), 0), 1))
    unit: deg
    source: *geometry
  c_corner:
    title: Distance from the centre of the larger arc to the corner of the shoulder
    symbol: c
    formula: sqrt(L_arcs**2 + (r_next - h_rise)**2)
    unit: mm
    source: *geometry
  theta_joint:
    title: Angle at which the two arcs meet
    symbol: theta_j
    unit: deg
    source: *geometry
    cases:
      - {when: h_rise >= r_small + (r_next - r_small) * (1 - cos(theta_upright)), formula: theta_upright}
      - otherwise: >-
          atan2(L_arcs, r_next - h_rise)
          - acos(min((c_corner**2 + (r_next - r_small)**2 - r_small**2) / (2 * c_corner * (r_next - r_small)), 1))
  d_joint:
    title: Diameter where the two arcs meet
    formula: d_shoulder + 2 * r_next * (1 - cos(theta_joint))
    unit: mm
    source: *geometry
  y_joint:
    title: Position where the two arcs meet
    formula: y_shoulder + (1 if end == "start" else -1) * (L_arcs - r_next * sin(theta_joint))
    unit: mm
    source: *geometry
  D_hubs:
    title: Outer diameter of the larger of the two hubs
    formula: max(D_hub, next(D_hub if has_hub else 0, over=segment))
    unit: mm
    source: {ref: bonatrans-thesis, at: §6.3.5, basis: derived}

bookkeeping: [is_grooved, has_pressed_hub, hubs_on_both, hub_touches_next, has_two_radii, r_small, L_arcs, D_hubs,
  h_step, theta_upright, c_corner, theta_joint]
