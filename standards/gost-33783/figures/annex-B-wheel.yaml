# The section is drawn with the radius across, so that it stands above the diagrams of its web.
format: 1
uses: [../7.7.2-wheel-web, ../7.10.2-wheel-seats]
part: wheel

values:
  arc_drawn:
    title: Radius of the side to the next point
    formula: -arc_vertex
    unit: mm
    source: &drawing {rule_of: railcalc, at: drawing, basis: derived}
  r_axis: {title: Radius, value: 0 mm, source: *drawing}
  # A negative force is drawn away from its point, which keeps this one clear of S.
  Y_drawn: {title: Lateral force on the flange, formula: -Y_run, unit: kN, source: *drawing}
  is_drawn_corner: {title: The corner is drawn, formula: body_vertex > 0 and wear_state == "new", source: *drawing}
  r_web_drawn:
    title: Radius
    symbol: r
    formula: first(r_on_web, over=tightness, where=is_worst_fit)
    unit: mm
    source: *drawing
  sigma_along_drawn:
    title: Stress along the web
    symbol: sigma_r
    formula: first(sigma_along, over=tightness, where=is_worst_fit)
    unit: MPa
    source: *drawing
  along_seat_from: {title: Start of a strip of the seat, formula: seat_step / 37, source: *drawing}
  along_seat_to: {title: End of a strip of the seat, formula: (seat_step + 1) / 37, source: *drawing}
  x_on_seat:
    title: Distance along the seat
    formula: (seat_step + 0.5) / 37 * L_hub_seat
    unit: mm
    source: *drawing
  p_on_seat:
    title: Contact pressure
    formula: seat_pressure(of=wheel_run, body=1, start=along_seat_from, end=along_seat_to)
    unit: MPa
    source: *drawing
  x_on_tyre_seat:
    title: Distance along the seat
    formula: (seat_step + 0.5) / 37 * L_tyre_seat
    unit: mm
    source: *drawing
  p_on_tyre_seat:
    title: Contact pressure
    formula: seat_pressure(of=wheel_run, body=2, start=along_seat_from, end=along_seat_to)
    unit: MPa
    source: *drawing

figures:
  wheel_section:
    title: Section of the wheel with its loads, to scale, in mm. The inner face is at the bottom. A worn tread is dashed
    when: from_outline
    to_scale: true
    cover: true
    layers:
      - kind: outline
        x: r_vertex
        y: x_vertex
        fillet: fillet_vertex
        arc: arc_drawn
        along: [vertex]
        when: body_vertex == 1
      - kind: outline
        x: r_vertex
        y: x_vertex
        fillet: fillet_vertex
        arc: arc_drawn
        along: [vertex]
        when: body_vertex == 2
      - {kind: corners, x: r_vertex, y: x_vertex, when: is_drawn_corner}
      - {kind: dimensions, x: r_axis, to: r_hub_bore, prefix: R}
      - {kind: dimensions, x: r_axis, to: r_tread_new, prefix: R}
      - {kind: forces, x: r_tread_new, y: x_rolling, show: S_run, pointing: left}
      - {kind: forces, x: r_flange, y: x_flange, show: Y_drawn, prefix: Y′, pointing: up}
  wheel_field:
    title: >-
      Von Mises stress at 0° from the loads and the fits, on the final mesh. The peaks directly under a force or at a
      sharp edge are not real stresses
    when: from_outline
    to_scale: true
    panels: wear_state
    layers:
      - {kind: field, x: r_axis, y: x_vertex, of: wheel_run, show: sigma_eq_run}
  web_stress:
    title: Stress along both faces of the web, in the load case that governs its fatigue
    when: from_outline
    panels: wear_state
    layers:
      - kind: line
        title: Inner face at 0°
        x: r_web_drawn
        y: sigma_along_drawn
        along: [web_station]
        when: web_face == "inner" and theta_turn == 0
      - kind: line
        title: Inner face at 180°
        x: r_web_drawn
        y: sigma_along_drawn
        along: [web_station]
        when: web_face == "inner" and theta_turn > 0
      - kind: line
        title: Outer face at 0°
        x: r_web_drawn
        y: sigma_along_drawn
        along: [web_station]
        when: web_face == "outer" and theta_turn == 0
      - kind: line
        title: Outer face at 180°
        x: r_web_drawn
        y: sigma_along_drawn
        along: [web_station]
        when: web_face == "outer" and theta_turn > 0
  hub_pressure:
    title: Contact pressure along the seat of the hub
    when: from_outline
    layers:
      - {kind: line, x: x_on_seat, y: p_on_seat, along: [seat_step], when: wear_state == "new"}
  tyre_pressure:
    title: Contact pressure along the seat of the tyre
    when: from_outline and has_tyre_outline
    layers:
      - {kind: line, x: x_on_tyre_seat, y: p_on_tyre_seat, along: [seat_step], when: tightness == "least"}

bookkeeping: [arc_drawn, Y_drawn, r_axis, is_drawn_corner, r_web_drawn, sigma_along_drawn, along_seat_from,
  along_seat_to, x_on_seat, p_on_seat, x_on_tyre_seat, p_on_tyre_seat]
