# See docs/methods/en-13104.md.
format: 1
id: en-13104
title: "EN 13104: powered axles"
short_title: EN 13104
standing:
  edition: EN 13104, edition unknown
  basis: secondary
  note: >-
    Its text was not seen; the formulas come from two Czech theses. The changes in the current edition,
    EN 13103-1:2017+A1:2022, are not known.
uses:
  - common/en-axle/04-stress
  - common/en-axle/07-advice
  - common/en-axle/08-hub-overhang
  - common/axle/deflection
  - ./01-regimes
  - ./02-drive-moments
  - ./guards/drive-masses
  - ./04-moments-and-checks
  - ./05-comparison
  - ./figures/axle
  - ./examples/axles
  - ./examples/moments

scope:
  has_drive:
    require: given("drive") or (given(in_motor_bogie) and in_motor_bogie)
    message: >-
      The case describes neither a drive (drive) nor an axle in a motor bogie (wheelset.in_motor_bogie). Add the one
      that applies, or use EN 13103 instead (en-13103)
    source: {ref: bonatrans-thesis, at: §2.4, basis: printed}

compare:
  by: section
  roles: {journal_force: P1, lateral_force: Y1, moment: M_R, limit: [sigma_max, sigma_bore_max, R_e]}

result_tables:
  forces: {title: Forces on the wheelset, when: assessed, columns: [P1, P2, Y1, Y2, Q1, Q2]}
  drive_forces:
    title: Forces from the drive
    when: assessed and regime != "emergency_braking"
    columns: [M, M_h, F_h, F_t, F_r, F_z, F_t1, F_r1, F_z1, F_left]
  section_limits:
    title: Stresses at each section, in its worst load case
    worst_of: section
    safety_factors_by: regime
    columns: [y, d, K, M_max, sigma, sigma_max, R_e, sigma_bore, sigma_bore_max]
  stresses_by_regime: {title: Stresses in each load case, when: assessed, columns: [y, M_max, sigma, sigma_bore]}

chapters:
  loads: {values: [M_h, F_h, F_t, F_r, F_z, F_a]}
  reactions: {values: [F_left, F_z1, F_z2, beta]}

bookkeeping: [assessed, load_case, own_factors, sense, stresses_by_regime]
