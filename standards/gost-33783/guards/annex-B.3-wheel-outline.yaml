format: 1
within: ../annex-B.3-wheel-outline
part: wheel

rules:
  outline_or_points:
    when: from_outline
    require: not given("wheel.points")
    blame: r_hub_bore
    message: >-
      The wheel has both an outline and stresses from another calculation. Keep either the outline (wheel.outline) or
      the stresses (wheel.points)
  outline_has_points:
    when: from_outline
    require: count(over=wheel_corner) >= 4
    message: The outline has fewer than four points. List the points all round the wheel's section (wheel.outline)
  shaft_has_a_wall:
    when: from_outline and count(over=wheel_corner) > 0
    require: d_shaft_bore < 2 * r_hub_bore
    blame: d_shaft_bore
    message: >-
      The axle's bore is at least as large as the hub's bore. Give the axle's bore as a diameter, and the outline in
      radii
  rolling_circle_on_tread:
    when: from_outline and any(runs_on_rail, over=vertex)
    require: max(r_new_vertex, over=vertex) - r_tread_new <= unit("60 mm")
    blame: x_rolling
    message: >-
      The rolling circle is off the tread, or a point of the outline lies far above it. Measure all axial positions
      outward from the rim's inner face
