format: 1
uses: [common/spring/rate, ./03-loading]

values:
  s:
    title: Deflection
    formula: F / R
    unit: mm
    source: &linear {ref: railbus-thesis, at: eq. 3.16–3.18, basis: derived}
  L: {title: Length under load, formula: L0 - s, unit: mm, source: *linear}
  s_n: {title: Largest deflection, formula: F_n / R, unit: mm, source: *linear}
  L_min: {title: Shortest length in service, formula: L0 - s_n, unit: mm, source: *linear}
  n_t:
    title: Total number of coils
    source: &geometry {at: the geometry, basis: derived}
    cases:
      - {when: not given(n_t_given), formula: n + n_end}
      - {when: given(n) and given(n_end_given), formula: "max(n_t_given, n + n_end)"}
      - otherwise: n_t_given
  L_c:
    title: Solid length
    unit: mm
    cases:
      - when: forming == "hot" and ends == "ground"
        formula: (n_t - 0.3) * (d + d_tol)
        source: &table {ref: railbus-thesis, at: table 7, basis: derived}
      - {when: forming == "hot", formula: (n_t + 1.1) * (d + d_tol), source: {ref: springdesign, basis: secondary}}
      - {when: ends == "ground", formula: n_t * (d + d_tol), source: &cold {ref: springone, basis: secondary}}
      - {otherwise: (n_t + 1.5) * (d + d_tol), source: *cold}
  S_a:
    title: Minimum sum of the gaps between the coils
    unit: mm
    cases:
      - {when: forming == "hot", formula: (2 if dynamic else 1) * 0.02 * n * (D + d), source: *table}
      - {otherwise: (1.5 if dynamic else 1) * n * (0.0015 * D**2 / d + 0.1 * d), source: *cold}
  L_n: {title: Minimum permissible length, formula: L_c + S_a, unit: mm, source: *table}
  s_c: {title: Deflection to solid length, formula: L0 - L_c, unit: mm, source: *linear}
  m_pitch:
    title: Pitch of the coils
    symbol: m
    formula: (s_c + n * d) / n
    unit: mm
    source: &secondary {ref: spring-repositories, basis: secondary}
  D_e:
    title: Outer diameter at solid length
    formula: D + d + max(0.1 * (m_pitch**2 - 0.8 * m_pitch * d - 0.2 * d**2) / D, 0)
    unit: mm
    source: *secondary
  D_i: {title: Inner coil diameter, formula: D - d, unit: mm, source: *geometry}
  m_spring:
    title: Mass of the spring before its ends are ground
    formula: rho * pi * d**2 / 4 * sqrt((pi * D * n_t)**2 + L0**2)
    unit: kg
    source: *geometry
  f_e:
    title: Natural frequency of the spring
    formula: >-
      unit("3560 Hz") * d * unit("mm") / (n * D**2) * sqrt((G / unit("MPa")) / (rho / unit("kg/dm^3")))
    unit: Hz
    source: *secondary

checks:
  shortest_length: {title: Shortest length in service, require: L_min >= L_n, source: *table}
  outer_diameter: {title: Space for the spring, when: given(D_space), require: D_e <= D_space, source: *table}

not_assessed:
  space_not_given:
    when: not given(D_space)
    message: Space for the spring
    help: To have it checked, give the diameter of the available space (spring.max_outer_diameter).
