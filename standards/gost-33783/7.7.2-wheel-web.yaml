# The stresses along both faces of the web, and on each face the point that fatigue governs, which the checks then take.
# A free surface at 0° and 180° has no shear, so its principal stresses run along the outline and round the wheel.
format: 1
uses: [./annex-B.1-wheel-model]
part: wheel

axes:
  web_face: {title: Face of the web, labels: [inner, outer]}
  web_station: {title: Station, numbers: 1..100}

functions:
  fatigue_demand:
    title: Amplitude over its mean-stress factor
    arguments: [at_0, at_180]
    formula: abs(at_0 - at_180) / 2 / max(min(1 - 0.42 * (at_0 + at_180) / 2 / sigma_T, 1.3), 1e-9)
    source: &worst {ref: gost-33783, at: eq. 48, basis: derived}

values:
  face_number: {title: Face of the web, formula: 1 if web_face == "inner" else 2, source: &geometry {at: geometry, basis: derived}}
  theta_turn: {title: Angle of the wheel, formula: 0 if turn == "0" else unit("180 deg"), unit: deg, source: *geometry}
  r_on_web:
    title: Radius
    symbol: r
    formula: station_r(of=wheel_run, face=face_number, station=web_station)
    unit: mm
    source: *geometry
  r_web_lowest:
    title: Lowest radius of the assessed surface
    formula: min(r_on_web, over=(wear_state, tightness, web_face, web_station))
    unit: mm
    source: *geometry
  r_web_highest:
    title: Highest radius of the assessed surface
    formula: max(r_on_web, over=(wear_state, tightness, web_face, web_station))
    unit: mm
    source: *geometry
  is_assessed:
    title: Whether the station is within wheel.web
    formula: not given("wheel.web") or r_web_from - unit("1 mm") <= r_on_web <= r_web_to + unit("1 mm")
    source: *geometry
  sigma_along:
    title: Stress along the web
    symbol: sigma_r
    formula: stress_along(of=wheel_run, face=face_number, station=web_station, angle=theta_turn)
    unit: MPa
    source: &run {ref: gost-33783, at: §7.5.2, basis: derived}
  sigma_round:
    title: Stress round the wheel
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
    title: Highest equivalent stress on the face
    formula: max(sigma_eq_web, over=(tightness, web_station, turn))
    unit: MPa
    source: &static {ref: gost-33783, at: §7.7.2.1, basis: printed}
  sigma_eq_run: {title: Highest equivalent stress on the web, formula: "max(sigma_eq_face, over=(wear_state, web_face))", unit: MPa, source: *static}
  demand_web:
    title: Amplitude over its mean-stress factor
    formula: >-
      max(fatigue_demand(pick(sigma_along, turn="0"), pick(sigma_along, turn="180")),
      fatigue_demand(pick(sigma_round, turn="0"), pick(sigma_round, turn="180")))
    unit: MPa
    source: *worst
  demand_face:
    title: Highest amplitude over its mean-stress factor
    formula: max(demand_web, over=web_station)
    unit: MPa
    source: *worst
  worst_station:
    title: Station that fatigue governs
    formula: first(web_station, over=web_station, where=demand_web == demand_face)
    source: *worst
  is_worst_fit:
    title: Whether fatigue governs in this load case
    formula: demand_face == max(demand_face, over=tightness)
    source: *worst
  r_worst:
    title: Radius that fatigue governs
    symbol: r
    formula: first(station_r(of=wheel_run, face=face_number, station=worst_station), over=tightness, where=is_worst_fit)
    unit: mm
    source: *geometry
  sigma_along_worst:
    title: Stress along the web's surface there
    symbol: sigma_r
    formula: >-
      first(stress_along(of=wheel_run, face=face_number, station=worst_station, angle=theta_turn),
      over=tightness, where=is_worst_fit)
    unit: MPa
    source: *run
  sigma_round_worst:
    title: Stress round the wheel there
    symbol: sigma_t
    formula: >-
      first(stress_round(of=wheel_run, face=face_number, station=worst_station, angle=theta_turn),
      over=tightness, where=is_worst_fit)
    unit: MPa
    source: *run
  is_the_point:
    title: Whether the point is of this face and tread
    formula: >-
      (web_face == "inner") == (point in ("inner face", "inner face, worn"))
      and (wear_state == "worn") == (point in ("inner face, worn", "outer face, worn"))
    source: *geometry
  sigma_along_point:
    title: Stress along the web's surface
    formula: max(sigma_along_worst, over=(wear_state, web_face), where=is_the_point)
    unit: MPa
    source: *run
  sigma_round_point:
    title: Stress round the wheel
    formula: max(sigma_round_worst, over=(wear_state, web_face), where=is_the_point)
    unit: MPa
    source: *run

advice:
  web_range_is_whole:
    when: from_outline and given("wheel.web")
    require: all(is_assessed, over=(wear_state, tightness, web_face, web_station))
    message: wheel.web leaves out a part of the surface between hub and rim; that part was assessed too
    source: *static

results:
  - {value: r_web_lowest, when: from_outline}
  - {value: r_web_highest, when: from_outline}
  - {value: w_rim_run, when: from_outline}
  - {value: Delta_rims, when: from_outline}

result_tables:
  web_faces: {title: Faces of the web, when: from_outline, columns: [sigma_eq_face, r_worst]}

recorded: [is_assessed]

bookkeeping: [face_number, theta_turn, is_assessed, is_worst_fit, is_the_point, demand_web, demand_face, worst_station]

revisions:
  - since: 0.3.0
    of: [sigma_eq_face, demand_face, worst_station]
    why: wheel.web can only widen the assessed surface. A part of the web outside it is checked too.
