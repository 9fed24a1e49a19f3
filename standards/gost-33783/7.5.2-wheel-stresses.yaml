# Finite-element stresses of the wheel, with the point over the rail (0°) and opposite it (180°). A case gives them in
# one of three forms: the governing principal stress alone, all three principal stresses, or the six components.
# Without them, the model of the wheel's outline gives the stresses at the worst point of each face.
format: 1
uses: [common/sources, ./guards/7.5.2-wheel-stresses]
part: wheel

axes:
  point:
    title: Wheel point
    from: wheel.points
    instead:
      - {given: wheel.outline, labels: [inner face, outer face]}
      - {given: wheel.wear, labels: ["inner face, worn", "outer face, worn"]}
  turn: {title: Wheel angle (°), labels: ["0", "180"]}
  row: {title: Tensor row, labels: [x, y, z]}
  column: {title: Tensor column, labels: [x, y, z]}
  principal: {title: Principal direction, labels: ["3", "2", "1"]}

blocks:
  wheel.points:
    title: Wheel stresses from your own analysis
    help: >-
      List the most stressed points of the web, each with its stresses at 0° (on the side of the rail) and at 180°. Give
      either these stresses or the outline of the wheel.

inputs:
  s_0:
    title: Governing principal stress at 0°
    help: >-
      This is the principal stress that governs fatigue at the point, when the point is on the side of the rail. Take it
      from your finite-element analysis with the fit and the rail forces together, with tension positive. Instead, you
      may give all three principal stresses, or all six stress components, at both angles.
    symbol: sigma_0°
    from: wheel.points.*.stress_0
    unit: MPa
    usual: [-1200..-0.5, 0, 0.5..1200]
  s_180:
    title: Governing principal stress at 180°
    help: >-
      This is the stress at the same point and in the same direction, after half a turn of the wheel. Take it from your
      finite-element analysis with the fit and the rail forces together, with tension positive. Instead, you may give
      all three principal stresses, or all six stress components, at both angles.
    symbol: sigma_180°
    from: wheel.points.*.stress_180
    unit: MPa
    usual: [-1200..-0.5, 0, 0.5..1200]
  sigma_1_0:
    title: Principal stress 1 at 0°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is on the side of the rail. Give
      all three principal stresses at both angles.
    symbol: sigma_1,0°
    from: wheel.points.*.sigma_1_0
    unit: MPa
    usual: -1200..1200
  sigma_2_0:
    title: Principal stress 2 at 0°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is on the side of the rail. Give
      all three principal stresses at both angles.
    symbol: sigma_2,0°
    from: wheel.points.*.sigma_2_0
    unit: MPa
    usual: -1200..1200
  sigma_3_0:
    title: Principal stress 3 at 0°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is on the side of the rail. Give
      all three principal stresses at both angles.
    symbol: sigma_3,0°
    from: wheel.points.*.sigma_3_0
    unit: MPa
    usual: -1200..1200
  sigma_1_180:
    title: Principal stress 1 at 180°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is opposite the rail, after half
      a turn. Give all three principal stresses at both angles.
    symbol: sigma_1,180°
    from: wheel.points.*.sigma_1_180
    unit: MPa
    usual: -1200..1200
  sigma_2_180:
    title: Principal stress 2 at 180°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is opposite the rail, after half
      a turn. Give all three principal stresses at both angles.
    symbol: sigma_2,180°
    from: wheel.points.*.sigma_2_180
    unit: MPa
    usual: -1200..1200
  sigma_3_180:
    title: Principal stress 3 at 180°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is opposite the rail, after half
      a turn. Give all three principal stresses at both angles.
    symbol: sigma_3,180°
    from: wheel.points.*.sigma_3_180
    unit: MPa
    usual: -1200..1200
  sigma_x_0:
    title: Normal stress x at 0°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is on the side of the rail. Give
      all six components at both angles, in directions that turn with the wheel.
    symbol: sigma_x,0°
    from: wheel.points.*.sigma_x_0
    unit: MPa
    usual: -1200..1200
  sigma_y_0:
    title: Normal stress y at 0°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is on the side of the rail. Give
      all six components at both angles, in directions that turn with the wheel.
    symbol: sigma_y,0°
    from: wheel.points.*.sigma_y_0
    unit: MPa
    usual: -1200..1200
  sigma_z_0:
    title: Normal stress z at 0°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is on the side of the rail. Give
      all six components at both angles, in directions that turn with the wheel.
    symbol: sigma_z,0°
    from: wheel.points.*.sigma_z_0
    unit: MPa
    usual: -1200..1200
  tau_xy_0:
    title: Shear stress xy at 0°
    help: >-
      Take it from your finite-element analysis, when the point is on the side of the rail. Give all six components at
      both angles, in directions that turn with the wheel.
    symbol: tau_xy,0°
    from: wheel.points.*.tau_xy_0
    unit: MPa
    usual: -1200..1200
  tau_yz_0:
    title: Shear stress yz at 0°
    help: >-
      Take it from your finite-element analysis, when the point is on the side of the rail. Give all six components at
      both angles, in directions that turn with the wheel.
    symbol: tau_yz,0°
    from: wheel.points.*.tau_yz_0
    unit: MPa
    usual: -1200..1200
  tau_zx_0:
    title: Shear stress zx at 0°
    help: >-
      Take it from your finite-element analysis, when the point is on the side of the rail. Give all six components at
      both angles, in directions that turn with the wheel.
    symbol: tau_zx,0°
    from: wheel.points.*.tau_zx_0
    unit: MPa
    usual: -1200..1200
  sigma_x_180:
    title: Normal stress x at 180°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is opposite the rail, after half
      a turn. Give all six components at both angles, in directions that turn with the wheel.
    symbol: sigma_x,180°
    from: wheel.points.*.sigma_x_180
    unit: MPa
    usual: -1200..1200
  sigma_y_180:
    title: Normal stress y at 180°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is opposite the rail, after half
      a turn. Give all six components at both angles, in directions that turn with the wheel.
    symbol: sigma_y,180°
    from: wheel.points.*.sigma_y_180
    unit: MPa
    usual: -1200..1200
  sigma_z_180:
    title: Normal stress z at 180°
    help: >-
      Take it from your finite-element analysis, with tension positive, when the point is opposite the rail, after half
      a turn. Give all six components at both angles, in directions that turn with the wheel.
    symbol: sigma_z,180°
    from: wheel.points.*.sigma_z_180
    unit: MPa
    usual: -1200..1200
  tau_xy_180:
    title: Shear stress xy at 180°
    help: >-
      Take it from your finite-element analysis, when the point is opposite the rail, after half a turn. Give all six
      components at both angles, in directions that turn with the wheel.
    symbol: tau_xy,180°
    from: wheel.points.*.tau_xy_180
    unit: MPa
    usual: -1200..1200
  tau_yz_180:
    title: Shear stress yz at 180°
    help: >-
      Take it from your finite-element analysis, when the point is opposite the rail, after half a turn. Give all six
      components at both angles, in directions that turn with the wheel.
    symbol: tau_yz,180°
    from: wheel.points.*.tau_yz_180
    unit: MPa
    usual: -1200..1200
  tau_zx_180:
    title: Shear stress zx at 180°
    help: >-
      Take it from your finite-element analysis, when the point is opposite the rail, after half a turn. Give all six
      components at both angles, in directions that turn with the wheel.
    symbol: tau_zx,180°
    from: wheel.points.*.tau_zx_180
    unit: MPa
    usual: -1200..1200

values:
  by_components:
    title: The point is given by its six stress components
    symbol: components given
    formula: >-
      given(sigma_x_0) or given(sigma_y_0) or given(sigma_z_0) or given(tau_xy_0)
      or given(tau_yz_0) or given(tau_zx_0) or given(sigma_x_180) or given(sigma_y_180)
      or given(sigma_z_180) or given(tau_xy_180) or given(tau_yz_180) or given(tau_zx_180)
    source: &forms_of {ref: gost-33783, at: §7.5.2, basis: printed}
  by_principals:
    title: The point is given by its three principal stresses
    symbol: principal stresses given
    formula: >-
      given(sigma_1_0) or given(sigma_2_0) or given(sigma_3_0)
      or given(sigma_1_180) or given(sigma_2_180) or given(sigma_3_180)
    source: *forms_of
  tensor:
    title: Stress tensor
    symbol: sigma_ij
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
    title: Identity matrix
    symbol: I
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
  sigma_top:
    title: Highest principal stress
    symbol: sigma_1
    formula: "max(sigma_p, over=principal)"
    unit: MPa
    source: *forms_of
  sigma_low:
    title: Lowest principal stress
    symbol: sigma_3
    formula: "min(sigma_p, over=principal)"
    unit: MPa
    source: *forms_of
  swing:
    title: Change of the stress tensor over half a turn
    symbol: Δσ_ij
    formula: pick(tensor, turn="0") - pick(tensor, turn="180")
    unit: MPa
    source: *algebra
  axis_p:
    title: Principal direction of the change of stress
    symbol: e_p
    formula: eigenvectors(swing, identity, over=(row, column), into=principal)
    source: *algebra
  sigma_c:
    title: Stress in one direction, followed over a turn of the wheel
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
