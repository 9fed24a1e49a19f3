format: 1
within: ../08-hub-overhang
part: hub_overhang

rules:
  whole_chain:
    require: count(over=link) == 8 and all(link_name == link, over=link)
    message: >-
      The tolerance chain needs each of its eight dimensions exactly once. Name them back_to_back, hub_offset,
      hub_length, shoulder_spacing, seat_inner, seat_outer, inner_radius and outer_radius
  deviations_in_order:
    require: x_lower <= x_upper
    message: The lower deviation is greater than the upper deviation. Check their signs, or swap them

doubts:
  hub_edge_is_small:
    when: link_name in ("inner_radius", "outer_radius")
    require: x_nominal <= unit("15 mm")
    keys: [axle.overhang.*.nominal]
    message: >-
      The radius of the hub's edge is more than 15 mm, but it is usually only a few millimetres. Check it against the
      wheel drawing
