# The axle (7.5.3 and 7.7.1).
format: 1
uses: [./drive-loads, common/axle/steel, common/axle/deflection]
part: axle

inputs:
  M_t:
    title: Torque in the axle in traction or braking
    from: gost.torque
    unit: kN*m
    at_least: 0
    usual: [0, 0.2..150]
    default: {when: powered, formula: M_t_drive}
    source: {ref: gost-33783, at: §7.3.2, basis: derived}
  M_peak:
    title: Highest torque in the axle
    from: gost.peak_torque
    unit: kN*m
    above: 0
    usual: 1..800
    default: {when: powered, formula: M_peak_drive}
    source: {ref: gost-33783, at: §7.7.1.1, basis: derived}

tables:
  required_factor:
    title: Required safety factor against fatigue
    source: {ref: gost-33783, at: table 5, basis: printed}
    keys: {zone_group: text}
    columns: {factor: number}
    rows:
      - [journal, 2.0]
      - [seat, 1.3]
      - [body, 1.2]

values:
  M_t_drive:
    title: Half the drive's largest torque in service
    formula: >-
      max(F * R if given(F) or not given(M_start) else 0, M_start * i if given(M_start) else 0,
      M_cont * i if given(M_cont) else 0, M_brake * i if given(M_brake) else 0) / 2
    unit: kN*m
    source: {ref: gost-33783, at: §7.3.2, basis: derived}
  M_peak_drive:
    title: Half the drive's highest torque
    formula: max(4 * M_start if given(M_start) else 0, M_short if given(M_short) else 0) * i / 2
    unit: kN*m
    source: {ref: gost-33783, at: §7.7.1.1, basis: derived}
  M_masses:
    title: Moment of the discs, gears and other masses that the section has passed
    formula: sum(F_i * max(u - u_i, 0), over=unsprung)
    unit: kN*m
    source: {at: statics, basis: derived}
  M_b:
    title: Bending moment
    unit: kN*m
    cases:
      # The printed moments have a term for a gear, but none for a disc.
      - when: between and any(kind_i in ("disc", "other"), over=unsprung)
        formula: P * u + Y_rail * R - S * (u - l) + M_masses + M_drive
        source: {ref: gost-33783, at: eq. 20–30, basis: derived}
      - when: between
        formula: P * u + Y_rail * R - S * (u - l) + M_masses + M_drive
        source: {ref: gost-33783, at: eq. 20–30, basis: printed}
      - {when: u < b, formula: P * u, source: {ref: gost-33783, at: eq. 19, basis: printed}}
      - {otherwise: P_other * (2 * b - u), source: {at: statics, basis: derived}}
  M_abs:
    title: Magnitude of the bending moment
    unit: kN*m
    source: &worst {ref: gost-33783, at: §7.5.3, basis: derived}
    cases:
      # Equation 5 counts a tooth force that the bearings cancel, so the axle would not be in equilibrium.
      # Neither reading is always the safer, so both are taken.
      - when: between and geared and drive_type == "axle_gearbox"
        formula: max(abs(M_b), abs(M_b - S_tooth * (u - l)))
      - otherwise: abs(M_b)
  M_max: {title: Largest bending moment, formula: "max(M_abs, over=(side, jolt))", unit: kN*m, source: *worst}
  sigma_a:
    title: Stress amplitude
    formula: M_max / W
    unit: MPa
    source: &bending {ref: gost-33783, at: eq. 39–40, basis: printed}
  n: {title: Safety factor against fatigue in bending, formula: sigma_D / sigma_a, source: *bending}
  n_req:
    title: Required safety factor
    formula: required_factor(zone_group)
    at_least: 1
    source: {ref: gost-33783, at: table 5, basis: printed}
  sigma_perm:
    title: Permissible stress amplitude
    formula: sigma_D / n_req
    unit: MPa
    source: {ref: gost-33783, at: eq. 39, basis: derived}
  has_torque: {title: Whether a torque is known, formula: given(M_t) or powered, source: *worst}
  tau_a:
    title: Shear stress from the torque
    formula: M_t / (2 * W)
    unit: MPa
    source: {ref: gost-33783, at: eq. 41–42, basis: printed}
  tau_D:
    title: Endurance limit in torsion
    formula: 0.56 * sigma_D
    unit: MPa
    source: {ref: gost-33783, at: eq. 44, basis: printed}
  n_combined:
    title: Safety factor against fatigue in bending with torsion
    # Equation 43, divided through so that it holds for a torque of zero too.
    formula: 1 / sqrt((sigma_a / sigma_D)**2 + (tau_a / tau_D)**2)
    source: &combined {ref: gost-33783, at: eq. 43, basis: printed}
  n_static:
    title: Safety factor against yield in bending
    formula: R_e / sigma_a
    source: &static {ref: gost-33783, at: eq. 37, basis: printed}
  has_peak:
    title: Whether a highest torque is known
    formula: given(M_peak) or (powered and (given(M_start) or given(M_short)))
    source: *worst
  tau_T:
    title: Yield strength in torsion
    formula: R_e / sqrt(3)
    unit: MPa
    source: {ref: gost-33783, at: eq. 17, basis: derived}
  n_twist:
    title: Safety factor against yield in torsion
    formula: tau_T / (M_peak / (2 * W))
    source: &twist {ref: gost-33783, at: eq. 38, basis: printed}
  d_req:
    title: Diameter of a solid section that bending alone requires
    formula: cbrt(32 * M_max * n_req / (pi * sigma_D)) + Delta
    unit: mm
    source: {ref: gost-33783, at: eq. 31, basis: printed}
  M_own:
    title: Moment of the axle's own mass, spread between the wheels
    unit: kN*m
    source: &closed {at: statics, basis: derived}
    cases:
      - {when: between, formula: F_span * (u - l)**2 / (4 * s)}
      - otherwise: 0
  M_closed:
    title: Largest bending moment with the axle's own mass
    unit: kN*m
    source: *closed
    cases:
      - when: between and geared and drive_type == "axle_gearbox"
        formula: max(max(abs(M_b + M_own), abs(M_b + M_own - S_tooth * (u - l))), over=(side, jolt))
      - otherwise: max(abs(M_b + M_own), over=(side, jolt))
  n_closed:
    title: Safety factor against fatigue with the axle's own mass
    formula: 1 / sqrt((M_closed / W / sigma_D)**2 + (tau_a / tau_D if has_torque and between else 0)**2)
    source: *closed
  bent:
    title: Whether the section carries a moment
    formula: y > 0 and y < 2 * b
    source: {at: statics, basis: derived}
  M_bend:
    title: Moment that bends the axle, with its own mass
    formula: M_b + M_own if plane == "vertical" else 0
    unit: kN*m
    source: *closed

checks:
  axle_fatigue: {title: Axle fatigue in bending, when: bent, require: n >= n_req, source: *bending}
  axle_combined:
    title: Axle fatigue with torsion
    when: has_torque and between
    require: n_combined >= n_req
    source: *combined
  axle_static: {title: Axle yield in bending, when: bent, require: n_static >= 1, source: *static}
  axle_twist: {title: Axle yield in torsion, when: has_peak and between, require: n_twist >= 1, source: *twist}

validity:
  # The printed moments err unsafe in the span, so a pass must not rest on what they leave out.
  own_mass_does_not_decide:
    when: between and (n_combined if has_torque else n) >= n_req
    require: n_closed >= n_req
    message: The safety factor is too low with the axle's own mass, which the printed moments leave out
    source: *closed

doubts:
  own_torque_not_lower:
    when: powered and given(M_t)
    require: M_t >= 0.9 * M_t_drive
    keys: [gost.torque]
    message: The torque is well below half of what the drive gives
  own_peak_not_lower:
    when: powered and given(M_peak)
    # The standard allows three to five times the starting torque.
    require: M_peak >= 0.75 * M_peak_drive
    keys: [gost.peak_torque]
    message: The highest torque is well below half of what the drive gives

departures:
  torques_of_the_case:
    when: powered and (given(M_t) or given(M_peak))
    keys: [gost.torque, gost.peak_torque]
    message: The case's own torques replace those of the drive
  steel_of_the_case:
    when: steel == "other"
    keys: [axle.steel.yield_strength]
    message: The steel is the case's own, and only its yield strength enters this method

assumptions:
  torques_are_the_highest:
    when: powered and has_peak and not given(M_peak) and not (given(M_start) and given(M_short))
    keys: [drive.motor_torque.starting, drive.motor_torque.short_circuit]
    message: The highest torque of the drive is taken to follow from the torques that are given

not_assessed:
  torsion_without_torque: {when: not has_torque, message: Fatigue with torsion (no drive or gost.torque)}
  twist_without_torque:
    when: powered and not has_peak
    keys: [drive.motor_torque.starting]
    message: Yield in torsion (no starting or short-circuit torque, or gost.peak_torque)

compare:
  by: section
  roles: {journal_force: P, lateral_force: Y_rail, moment: M_max, limit: sigma_perm}

result_tables:
  stresses: {title: Sections, worst_of: section, columns: [y, d, M_max, sigma_a, sigma_D, n, n_combined, n_req, d_req]}

figures:
  free_body:
    title: Forces in the bending moment; the method gives none at the other wheel
    to_scale: true
    onto: wheelset
    governing: [jolt, side]
    layers:
      - {kind: forces, x: y_load, y: above_axle, show: P, pointing: down}
      - {kind: forces, x: y_far_load, y: above_axle, show: P_other, pointing: down}
      - {kind: forces, x: y_wheel, y: below_wheel, show: S, pointing: up}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y_rail, pointing: right, when: side == "left"}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y_rail, pointing: left, when: side == "right"}
      - {kind: forces, x: y_far_load, y: y_first, show: Y_p, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_load, y: y_first, show: Y_p, pointing: right, when: side == "right"}
      - {kind: forces, x: y_i, y: above_mass, show: F_i, pointing: down}
      - {kind: forces, x: y_1, y: above_axle, show: T, pointing: down, when: geared}
      - {kind: forces, x: y_2, y: above_axle, show: T_1, pointing: down, when: geared}
      - {kind: forces, x: y_i, y: below_axle, show: U_gear, pointing: up, when: geared and kind_i == "gear"}
  moment_diagram:
    title: Bending moment
    panels: jolt
    layers:
      - {kind: curve, x: y, y: M_abs, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  stress_diagram:
    title: Bending stress and its limit
    when: given("axle")
    beneath: axle_alone
    layers:
      - {kind: line, x: y_plotted, y: sigma_a, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_perm, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_a, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_perm, when: not given("axle.profile")}

chapters:
  loads: {values: [P, P_other, Y_p, Y_rail, F_i, F_span, W_d, U, M_t]}
  reactions: {values: [S, T, T_1]}
  moments: {values: [M_max]}
  stresses: {values: [sigma_a, tau_a]}
  limits: {values: [sigma_D, tau_D, n_req]}

bookkeeping: [e_j, has_torque, has_peak, bent]
