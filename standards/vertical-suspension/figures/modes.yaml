# A side view of the body and the two bogie frames in each mode.
# The heights of the springs and the sizes of the frames only suit the picture. They are shares of the body's length.
format: 1
within: ../standard

axes:
  box_corner: {title: Corner, numbers: 1..4}
  pose: {title: Position, labels: [displaced, at_rest]}
  spring_bend: {title: Bend of a drawn spring, numbers: 0..7}

values:
  f_drawn:
    title: Natural frequency of the empty vehicle
    formula: pick(f, state="empty")
    unit: Hz
    source: &drawing {rule_of: railcalc, at: drawing, basis: derived}
  shape_drawn: {title: Mode shape of the empty vehicle, formula: 'pick(shape, state="empty")', source: *drawing}
  shape_largest:
    title: Largest displacement in the mode shape
    formula: >-
      max(max(abs(shape_drawn), over=motion),
      abs(pick(shape_drawn, motion="bounce")) + abs(pick(shape_drawn, motion="pitch")) * l_body / (2 * u_half))
    source: *drawing
  z_moved:
    title: Drawn displacement
    formula: 0.05 * l_body * shape_drawn / shape_largest if pose == "displaced" else 0
    unit: m
    source: *drawing
  z_frame_moved:
    title: Drawn displacement of the bogie frame
    formula: pick(z_moved, motion="front_frame") if bogie == "front" else pick(z_moved, motion="rear_frame")
    unit: m
    source: *drawing
  x_bogie:
    title: Position of the bogie from the centre of gravity
    formula: u_front if bogie == "front" else -u_rear
    unit: m
    source: *drawing
  corner_across: {title: Side of the corner, formula: -1 if box_corner == 1 or box_corner == 4 else 1, source: *drawing}
  x_body_corner:
    title: Position from the centre of gravity
    formula: (u_front - u_rear + corner_across * l_body) / 2
    unit: m
    source: *drawing
  z_body_corner:
    title: Height of the body's corner
    formula: underside_at(x_body_corner) + (h_body if box_corner > 2 else 0)
    unit: m
    source: *drawing
  x_frame_corner:
    title: Position of the bogie frame's corner
    formula: x_bogie + 0.09 * l_body * corner_across
    unit: m
    source: *drawing
  z_frame_corner:
    title: Height of the bogie frame's corner
    formula: z_frame_moved + (0.115 if box_corner > 2 else 0.09) * l_body
    unit: m
    source: *drawing
  x_spring_bend:
    title: Position of the spring's bend
    formula: x_bogie + (0.018 * l_body * cos(pi * spring_bend) if 0 < spring_bend < 7 else 0)
    unit: m
    source: *drawing
  z_primary_bend:
    title: Height of the primary spring's bend
    formula: (z_frame_moved + 0.09 * l_body) * spring_bend / 7
    unit: m
    source: *drawing
  z_secondary_bend:
    title: Height of the secondary spring's bend
    formula: (z_frame_moved + 0.115 * l_body) * (1 - spring_bend / 7) + underside_at(x_bogie) * spring_bend / 7
    unit: m
    source: *drawing
  z_rail: {title: Height of the rail, value: 0 m, source: *drawing}

functions:
  underside_at:
    title: Height of the body's underside at a position
    arguments: [position]
    formula: 0.23 * l_body + pick(z_moved, motion="bounce") + pick(z_moved, motion="pitch") * position / u_half
    source: *drawing

figures:
  mode_shapes:
    title: >-
      Mode shapes of the empty vehicle: the body and the two bogie frames on their springs, with the front on the right.
      The position at rest is dashed. The displacements are exaggerated
    schematic: true
    panels: mode
    heading: f_drawn
    layers:
      - {kind: outline, x: x_body_corner, y: z_body_corner, along: [box_corner]}
      - {kind: outline, x: x_frame_corner, y: z_frame_corner, along: [box_corner], when: bogie == "front"}
      - {kind: outline, x: x_frame_corner, y: z_frame_corner, along: [box_corner], when: bogie == "rear"}
      - {kind: path, x: x_spring_bend, y: z_primary_bend, along: [spring_bend], when: pose == "displaced"}
      - {kind: path, x: x_spring_bend, y: z_secondary_bend, along: [spring_bend], when: pose == "displaced"}
      - {kind: path, x: x_body_corner, y: z_rail, along: [box_corner], when: box_corner <= 2}

bookkeeping: all
