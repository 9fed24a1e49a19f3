# Finite-element stresses of the wheel, with the point over the rail (0°) and opposite it (180°), in one of three
# forms: the governing principal stress alone, all three principal stresses, or the six components. Without them, the run on
# the wheel's outline gives the stresses at the worst point of each face.
format: 1
uses: [common/sources, ./guards/7.5.2-wheel-stresses]
part: wheel

axes:
  point:
    title: Point
    from: wheel.points
    instead:
      - {given: wheel.outline, labels: [inner face, outer face]}
      - {given: wheel.wear, labels: ["inner face, worn", "outer face, worn"]}
  turn: {title: Angle of the wheel, labels: ["0", "180"]}
  row: [x, y, z]
  column: [x, y, z]
  principal: ["3", "2", "1"]

inputs:
  s_0:
    title: Governing principal stress at 0°
    from: wheel.points.*.stress_0
    unit: MPa
    usual: [-1200..-0.5, 0, 0.5..1200]
    hint: &forms Or give all three principal stresses, or all six components, at both angles.
  s_180:
    title: Governing principal stress at 180°
    from: wheel.points.*.stress_180
    unit: MPa
    hint: *forms
    usual: [-1200..-0.5, 0, 0.5..1200]
  sigma_1_0: {title: Principal stress 1 at 0°, from: wheel.points.*.sigma_1_0, unit: MPa, usual: -1200..1200}
  sigma_2_0: {title: Principal stress 2 at 0°, from: wheel.points.*.sigma_2_0, unit: MPa, usual: -1200..1200}
  sigma_3_0: {title: Principal stress 3 at 0°, from: wheel.points.*.sigma_3_0, unit: MPa, usual: -1200..1200}
  sigma_1_180: {title: Principal stress 1 at 180°, from: wheel.points.*.sigma_1_180, unit: MPa, usual: -1200..1200}
  sigma_2_180: {title: Principal stress 2 at 180°, from: wheel.points.*.sigma_2_180, unit: MPa, usual: -1200..1200}
  sigma_3_180: {title: Principal stress 3 at 180°, from: wheel.points.*.sigma_3_180, unit: MPa, usual: -1200..1200}
  sigma_x_0: {title: Normal stress x at 0°, from: wheel.points.*.sigma_x_0, unit: MPa, usual: -1200..1200}
  sigma_y_0: {title: Normal stress y at 0°, from: wheel.points.*.sigma_y_0, unit: MPa, usual: -1200..1200}
  sigma_z_0: {title: Normal stress z at 0°, from: wheel.points.*.sigma_z_0, unit: MPa, usual: -1200..1200}
  tau_xy_0: {title: Shear stress xy at 0°, from: wheel.points.*.tau_xy_0, unit: MPa, usual: -1200..1200}
  tau_yz_0: {title: Shear stress yz at 0°, from: wheel.points.*.tau_yz_0, unit: MPa, usual: -1200..1200}
  tau_zx_0: {title: Shear stress zx at 0°, from: wheel.points.*.tau_zx_0, unit: MPa, usual: -1200..1200}
  sigma_x_180: {title: Normal stress x at 180°, from: wheel.points.*.sigma_x_180, unit: MPa, usual: -1200..1200}
  sigma_y_180: {title: Normal stress y at 180°, from: wheel.points.*.sigma_y_180, unit: MPa, usual: -1200..1200}
  sigma_z_180: {title: Normal stress z at 180°, from: wheel.points.*.sigma_z_180, unit: MPa, usual: -1200..1200}
  tau_xy_180: {title: Shear stress xy at 180°, from: wheel.points.*.tau_xy_180, unit: MPa, usual: -1200..1200}
  tau_yz_180: {title: Shear stress yz at 180°, from: wheel.points.*.tau_yz_180, unit: MPa, usual: -1200..1200}
  tau_zx_180: {title: Shear stress zx at 180°, from: wheel.points.*.tau_zx_180, unit: MPa, usual: -1200..1200}

values:
  by_components:
    title: Whether the point gives components
    formula: >-
      given(sigma_x_0) or given(sigma_y_0) or given(sigma_z_0) or given(tau_xy_0)
      or given(tau_yz_0) or given(tau_zx_0) or given(sigma_x_180) or given(sigma_y_180)
      or given(sigma_z_180) or given(tau_xy_180) or given(tau_yz_180) or given(tau_zx_180)
    source: &forms_of {ref: gost-33783, at: §7.5.2, basis: printed}
  by_principals:
    title: Whether the point gives three principal stresses
    formula: >-
      given(sigma_1_0) or given(sigma_2_0) or given(sigma_3_0)
      or given(sigma_1_180) or given(sigma_2_180) or given(sigma_3_180)
    source: *forms_of
  tensor:
    title: Stress tensor
    unit: MPa
    source: *forms_of
    cases:
      - {when: row == "x" and column == "x", formula: sigma_x_0 if turn == "0" else sigma_x_180}
      - {when: row == "y" and column == "y", formula: sigma_y_0 if turn == "0" else sigma_y_180}
      - {when: row == "z" and column == "z", formula: sigma_z_0 if turn == "0" else sigma_z_180}
      - {when: row != "z" and column != "z", formula: tau_xy_0 if turn == "0" else tau_xy_180}
      - {when: row != "x" and column != "x", formula: tau_yz_0 if turn == "0" else tau_yz_180}
      - otherwise: tau_zx_0 if turn == "0" else tau_zx_180
  identity:
    title: Unit matrix
    formula: 1 if row == column else 0
    source: &algebra {at: tensor algebra, basis: derived}
  sigma_p:
    title: Principal stress
    unit: MPa
    source: *forms_of
    cases:
      - {when: by_components, formula: "eigenvalues(tensor, identity, over=(row, column), into=principal)"}
      - {when: principal == "1", formula: sigma_1_0 if turn == "0" else sigma_1_180}
      - {when: principal == "2", formula: sigma_2_0 if turn == "0" else sigma_2_180}
      - otherwise: sigma_3_0 if turn == "0" else sigma_3_180
  sigma_top: {title: Highest principal stress, formula: "max(sigma_p, over=principal)", unit: MPa, source: *forms_of}
  sigma_low: {title: Lowest principal stress, formula: "min(sigma_p, over=principal)", unit: MPa, source: *forms_of}
  swing:
    title: Change of the stress tensor over half a turn
    formula: pick(tensor, turn="0") - pick(tensor, turn="180")
    unit: MPa
    source: *algebra
  axis_p:
    title: Principal direction of that change
    formula: eigenvectors(swing, identity, over=(row, column), into=principal)
    source: *algebra
  sigma_c:
    title: Stress that is followed through the cycle
    unit: MPa
    source: {ref: gost-33783, at: §Б.4.2, basis: derived}
    cases:
      - {when: from_outline and principal == "1", formula: sigma_along_point}
      - {when: from_outline, formula: sigma_round_point if principal == "2" else 0}
      - when: by_components
        formula: sum(axis_p * tensor * pick(axis_p, row=column), over=(row, column)) / sum(axis_p**2, over=row)
      # Principal values alone do not say which belong together, so the extremes are paired, which is safe.
      - when: by_principals
        formula: sigma_top if (turn == "0") == (principal == "1") else sigma_low
      - otherwise: s_0 if turn == "0" else s_180

bookkeeping: [by_components, by_principals, identity]
