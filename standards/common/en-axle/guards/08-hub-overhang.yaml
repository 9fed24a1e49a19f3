format: 1
within: ../08-hub-overhang
part: hub_overhang

rules:
  whole_chain:
    require: count(over=link) == 8 and all(link_name == link, over=link)
    message: >-
      The overhang chain needs each of its eight dimensions once. Name them back_to_back, hub_offset, hub_length,
      shoulder_spacing, seat_inner, seat_outer, inner_radius and outer_radius.
  deviations_in_order:
    require: x_lower <= x_upper
    message: The lower deviation is above the upper. Swap them.

doubts:
  hub_edge_is_small:
    when: link_name in ("inner_radius", "outer_radius")
    require: x_nominal <= unit("15 mm")
    keys: [axle.overhang.*.nominal]
    message: The radius of a hub's edge is usually a few millimetres
