# The axle's safety factors (7.7.1, eq. 37–44).
format: 1
uses:
  - ./7.3.11-drive-loads
  - common/axle/steel
  - common/axle/deflection
  - ./7.5.3-axle-moments
  - ./guards/7.7.1-axle-strength
  - ./figures/7.7.1-axle-strength
part: axle

inputs:
  M_t:
    title: Service torque in the axle
    help: >-
      This is the torque that the axle carries between the wheels in traction or braking, for the fatigue check. If you
      leave it out for a driven axle, half of the drive's largest service torque at the axle is used.
    from: gost.torque
    unit: kN*m
    at_least: 0
    usual: [0, 0.2..150]
    default: {when: powered, formula: M_t_drive}
    source: {rule_of: railcalc, ref: gost-33783, at: §7.3.2, basis: derived}
  M_peak:
    title: Peak torque in the axle
    help: >-
      This is the highest torque that the axle carries between the wheels, for example in wheel spin, for the check
      against yield. If you leave it out for a driven axle, half of the drive's peak torque at the axle is used. That
      peak is four times the starting torque, or the short-circuit torque if that is higher.
    from: gost.peak_torque
    unit: kN*m
    above: 0
    usual: 1..800
    default: {when: powered, formula: M_peak_drive}
    source: {rule_of: railcalc, ref: gost-33783, at: §7.7.1.1, basis: derived}

tables:
  required_factor:
    title: Required fatigue safety factor of an axle
    source: {ref: gost-33783, at: table 5, basis: printed}
    keys: {zone_group: text}
    columns: {factor: number}
    rows:
      - [journal, 2.0]
      - [seat, 1.3]
      - [body, 1.2]

values:
  M_t_drive:
    title: Half of the drive's largest service torque at the axle
    formula: >-
      max(F * R if given(F) or not given(M_start) else 0, M_start * i if given(M_start) else 0,
      M_cont * i if given(M_cont) else 0, M_brake * i if given(M_brake) else 0) / 2
    unit: kN*m
    source: {rule_of: railcalc, ref: gost-33783, at: §7.3.2, basis: derived}
  M_peak_drive:
    title: Half of the drive's peak torque at the axle
    formula: max(4 * M_start if given(M_start) else 0, M_short if given(M_short) else 0) * i / 2
    unit: kN*m
    source: {rule_of: railcalc, ref: gost-33783, at: §7.7.1.1, basis: derived}
  tau_T:
    title: Yield strength in torsion
    formula: R_e / sqrt(3)
    unit: MPa
    source: {ref: gost-33783, at: eq. 17, basis: derived}
  n_static:
    title: Safety factor against yield in bending
    symbol: n_T,b
    formula: R_e / sigma_a
    source: &static {ref: gost-33783, at: eq. 37, basis: printed}
  has_peak:
    title: A peak torque is known
    symbol: peak torque known
    formula: given(M_peak) or (powered and (given(M_start) or given(M_short)))
    source: &worst {ref: gost-33783, at: §7.5.3, basis: derived}
  n_twist:
    title: Safety factor against yield in torsion
    symbol: n_T,t
    formula: tau_T / (M_peak / (2 * W))
    source: &twist {ref: gost-33783, at: eq. 38, basis: printed}
  n_req:
    title: Required safety factor against fatigue
    formula: required_factor(zone_group)
    at_least: 1
    source: {ref: gost-33783, at: table 5, basis: printed}
  sigma_a:
    title: Stress amplitude
    formula: M_max / W
    unit: MPa
    source: &bending {ref: gost-33783, at: eq. 39–40, basis: printed}
  n: {title: Safety factor against fatigue in bending, formula: sigma_D / sigma_a, source: *bending}
  sigma_perm:
    title: Permissible stress amplitude
    formula: sigma_D / n_req
    unit: MPa
    source: {ref: gost-33783, at: eq. 39, basis: derived}
  has_torque: {title: A service torque is known, symbol: torque known, formula: given(M_t) or powered, source: *worst}
  tau_a:
    title: Shear stress from the torque
    formula: M_t / (2 * W)
    unit: MPa
    source: {ref: gost-33783, at: eq. 41–42, basis: printed}
  n_combined:
    title: Safety factor against fatigue in bending with torsion
    symbol: n_στ
    # Equation 43, divided through so that it holds for a torque of zero too.
    formula: 1 / sqrt((sigma_a / sigma_D)**2 + (tau_a / tau_D)**2)
    source: &combined {ref: gost-33783, at: eq. 43, basis: printed}
  tau_D:
    title: Endurance limit in torsion
    symbol: tau_−1
    formula: 0.56 * sigma_D
    unit: MPa
    source: {ref: gost-33783, at: eq. 44, basis: printed}

checks:
  axle_fatigue: {title: Axle fatigue in bending, when: bent, require: n >= n_req, source: *bending}
  axle_combined:
    title: Axle fatigue in bending with torsion
    when: has_torque and between
    require: n_combined >= n_req
    source: *combined
  axle_static: {title: Axle yield in bending, when: bent, require: n_static >= 1, source: *static}
  axle_twist: {title: Axle yield in torsion, when: has_peak and between, require: n_twist >= 1, source: *twist}

not_assessed:
  torsion_without_torque:
    when: not has_torque
    message: Axle fatigue in bending with torsion
    help: To have it checked, describe the drive (drive), or give the torque in the axle (gost.torque).
  twist_without_torque:
    when: powered and not has_peak
    keys: [drive.motor_torque.starting]
    message: Axle yield in torsion
    help: >-
      To have it checked, give the motor's starting or short-circuit torque (drive.motor_torque), or the peak torque in
      the axle (gost.peak_torque).

compare:
  by: section
  roles: {journal_force: P, lateral_force: Y_rail, moment: M_max, limit: sigma_perm}

result_tables:
  stresses:
    title: Stresses and safety factors of the axle sections
    worst_of: section
    columns: [y, d, M_max, sigma_a, sigma_D, n, n_combined, n_req, d_req]

chapters:
  loads: {values: [P, P_other, Y_p, Y_rail, F_i, F_span, W_d, U, M_t]}
  reactions: {values: [S, T, T_1]}
  moments: {values: [M_max]}
  stresses: {values: [sigma_a, tau_a]}
  limits: {values: [sigma_D, tau_D, n_req]}

bookkeeping: [e_j, has_torque, has_peak]
