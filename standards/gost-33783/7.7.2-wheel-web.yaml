# The stresses along both faces of the web. The checks use the point of each face that is worst in fatigue.
# A free surface at 0° and 180° has no shear, so its principal stresses run along the outline and round the wheel.
format: 1
uses: [./annex-B.1-wheel-model]
part: wheel

axes:
  web_face: {title: Web face, labels: [inner, outer]}
  web_station: {title: Web point, numbers: 1..100}

functions:
  fatigue_demand:
    title: Stress amplitude corrected for the mean stress
    symbol: sigma_corrected
    arguments: [at_0, at_180]
    formula: abs(at_0 - at_180) / 2 / max(min(1 - 0.42 * (at_0 + at_180) / 2 / sigma_T, 1.3), 1e-9)
    source: &worst {ref: gost-33783, at: eq. 48, basis: derived}

values:
  face_number:
    title: Number of the web face
    symbol: i_face
    formula: 1 if web_face == "inner" else 2
    source: &geometry {at: the geometry, basis: derived}
  theta_turn:
    title: Angle of the wheel
    symbol: theta
    formula: 0 if turn == "0" else unit("180 deg")
    unit: deg
    source: *geometry
  r_on_web:
    title: Radius on the web
    symbol: r
    formula: station_r(of=wheel_run, face=face_number, station=web_station)
    unit: mm
    source: *geometry
  r_web_lowest:
    title: Smallest radius of the checked surface
    symbol: r_min
    formula: min(r_on_web, over=(wear_state, tightness, web_face, web_station))
    unit: mm
    source: *geometry
  r_web_highest:
    title: Largest radius of the checked surface
    symbol: r_max
    formula: max(r_on_web, over=(wear_state, tightness, web_face, web_station))
    unit: mm
    source: *geometry
  is_assessed:
    title: The point lies between the radii that the case gives for the web
    symbol: within the given radii
    formula: not given("wheel.web") or r_web_from - unit("1 mm") <= r_on_web <= r_web_to + unit("1 mm")
    source: *geometry
  sigma_along:
    title: Radial stress along the surface of the web
    symbol: sigma_r
    formula: stress_along(of=wheel_run, face=face_number, station=web_station, angle=theta_turn)
    unit: MPa
    source: &run {ref: gost-33783, at: §7.5.2, basis: derived}
  sigma_round:
    title: Hoop stress on the web
    symbol: sigma_t
    formula: stress_round(of=wheel_run, face=face_number, station=web_station, angle=theta_turn)
    unit: MPa
    source: *run
  sigma_eq_web:
    title: Equivalent stress on the web
    unit: MPa
    cases:
      - when: criterion == "max_shear"
        formula: max(sigma_along, sigma_round, 0) - alpha_T * min(sigma_along, sigma_round, 0)
        source: {ref: gost-33783, at: eq. 18 and 47, basis: printed}
      - otherwise: sqrt(sigma_along**2 - sigma_along * sigma_round + sigma_round**2)
        source: {ref: gost-33783, at: eq. 16 and 46, basis: printed}
  sigma_eq_face:
    title: Highest equivalent stress on the web face
    formula: max(sigma_eq_web, over=(tightness, web_station, turn))
    unit: MPa
    source: &static {ref: gost-33783, at: §7.7.2.1, basis: printed}
  sigma_eq_run:
    title: Highest equivalent stress on the web
    symbol: sigma_eq,FE
    formula: "max(sigma_eq_face, over=(wear_state, web_face))"
    unit: MPa
    source: *static
  demand_web:
    title: Stress amplitude on the web, corrected for the mean stress
    symbol: sigma_a,web
    formula: >-
      max(fatigue_demand(pick(sigma_along, turn="0"), pick(sigma_along, turn="180")),
      fatigue_demand(pick(sigma_round, turn="0"), pick(sigma_round, turn="180")))
    unit: MPa
    source: *worst
  demand_face:
    title: Highest stress amplitude on the web face, corrected for the mean stress
    symbol: sigma_a,face
    formula: max(demand_web, over=web_station)
    unit: MPa
    source: *worst
  worst_station:
    title: Number of the web point that governs fatigue
    symbol: i_gov
    formula: first(web_station, over=web_station, where=demand_web == demand_face)
    source: *worst
  is_worst_fit:
    title: This load case governs fatigue
    symbol: governing load case
    formula: demand_face == max(demand_face, over=tightness)
    source: *worst
  r_worst:
    title: Radius of the point that governs fatigue
    symbol: r
    formula: first(station_r(of=wheel_run, face=face_number, station=worst_station), over=tightness, where=is_worst_fit)
    unit: mm
    source: *geometry
  sigma_along_worst:
    title: Radial stress at the point that governs fatigue
    symbol: sigma_r
    formula: >-
      first(stress_along(of=wheel_run, face=face_number, station=worst_station, angle=theta_turn),
      over=tightness, where=is_worst_fit)
    unit: MPa
    source: *run
  sigma_round_worst:
    title: Hoop stress at the point that governs fatigue
    symbol: sigma_t
    formula: >-
      first(stress_round(of=wheel_run, face=face_number, station=worst_station, angle=theta_turn),
      over=tightness, where=is_worst_fit)
    unit: MPa
    source: *run
  is_the_point:
    title: The point belongs to this web face and state of wear
    symbol: same face and wear
    formula: >-
      (web_face == "inner") == (point in ("inner face", "inner face, worn"))
      and (wear_state == "worn") == (point in ("inner face, worn", "outer face, worn"))
    source: *geometry
  sigma_along_point:
    title: Radial stress at the wheel point
    symbol: sigma_r
    formula: max(sigma_along_worst, over=(wear_state, web_face), where=is_the_point)
    unit: MPa
    source: *run
  sigma_round_point:
    title: Hoop stress at the wheel point
    symbol: sigma_t
    formula: max(sigma_round_worst, over=(wear_state, web_face), where=is_the_point)
    unit: MPa
    source: *run

advice:
  web_range_is_whole:
    when: from_outline and given("wheel.web")
    require: all(is_assessed, over=(wear_state, tightness, web_face, web_station))
    message: >-
      The radii given for the web (wheel.web) leave out a part of the surface between hub and rim. That part was checked
      too
    source: *static

results:
  - {value: r_web_lowest, when: from_outline}
  - {value: r_web_highest, when: from_outline}
  - {value: w_rim_run, when: from_outline}
  - {value: Delta_rims, when: from_outline}

result_tables:
  web_size_table:
    title: Dimensions taken from the outline of the wheel
    columns: [r_web_lowest, r_web_highest, w_rim_run, Delta_rims]
  web_faces:
    title: Highest stress and governing radius on each web face
    when: from_outline
    columns: [sigma_eq_face, r_worst]

recorded: [is_assessed]

bookkeeping: [face_number, theta_turn, is_assessed, is_worst_fit, is_the_point, demand_web, demand_face, worst_station]

revisions:
  - since: 0.3.0
    of: [sigma_eq_face, demand_face, worst_station]
    why: The radii in wheel.web can only extend the checked surface. Any part of the web outside them is checked too.
