# Every figure here is secondary: it comes from a public implementation, not from the standard's text.
format: 1
uses: [./lengths]

tables:
  hot_solid_limits:
    title: Permissible stress at solid length, hot coiled
    outside:
      en: Give spring.solid_stress_limit.
      cs: Zadejte spring.solid_stress_limit.
    source: &hot {ref: springdesign, basis: secondary}
    keys: {wire: {unit: mm, match: linear}}
    columns: {stress: MPa}
    rows:
      - [10, 925]
      - [15, 874]
      - [20, 840]
      - [25, 813]
      - [30, 795]
      - [40, 761]
      - [50, 736]
      - [60, 717]
  wire_strengths:
    title: Tensile strength of patented wire
    outside:
      en: Give spring.tensile_strength.
      cs: Zadejte spring.tensile_strength.
    source: &cold {ref: springone, basis: secondary}
    keys: {wire: {unit: mm, match: linear}}
    columns: {high: MPa, medium: MPa}
    rows:
      - [1, 2230, 1980]
      - [2, 1980, 1760]
      - [3, 1840, 1630]
      - [5, 1660, 1460]
      - [8, 1490, 1310]
      - [10, 1410, 1240]
  hot_goodman:
    title: Goodman line, hot coiled, ground and peened
    outside:
      en: Give spring.goodman.
      cs: Zadejte spring.goodman.
    source: *hot
    keys: {cycles: number, wire: {unit: mm, match: linear}}
    columns: {intercept: MPa, plateau: MPa, knee: MPa}
    rows:
      - [1e5, 10, 760, 890, 225]
      - [1e5, 15, 670, 830, 262]
      - [1e5, 25, 590, 780, 305]
      - [1e5, 35, 515, 740, 335]
      - [1e5, 50, 430, 690, 393]
      - [2e6, 10, 645, 890, 390]
      - [2e6, 15, 555, 830, 410]
      - [2e6, 25, 475, 780, 440]
      - [2e6, 35, 405, 740, 460]
      - [2e6, 50, 325, 690, 490]
  cold_goodman:
    title: Goodman line, cold coiled from SH or DH wire, for 10⁷ cycles
    outside:
      en: Give spring.goodman.
      cs: Zadejte spring.goodman.
    source: *cold
    keys: {peened: boolean, wire: {unit: mm, match: linear}}
    columns: {intercept: MPa, plateau: MPa, knee: MPa}
    rows:
      - [false, 1, 500, 1120, 842]
      - [false, 2, 455, 992, 730]
      - [false, 3, 425, 920, 672]
      - [false, 5, 395, 834, 596]
      - [false, 8, 345, 750, 550]
      - [false, 10, 325, 707, 515]
      - [true, 1, 595, 1120, 710]
      - [true, 2, 550, 995, 605]
      - [true, 3, 510, 922, 560]
      - [true, 5, 470, 835, 505]
      - [true, 8, 427, 750, 454]
      - [true, 10, 402, 710, 430]

values:
  R_m:
    title: Tensile strength of the wire
    unit: MPa
    source: &choice {at: the case or the table, basis: derived}
    cases:
      - {when: given(R_m_own), formula: R_m_own}
      - {when: 'material in ("SH", "DH")', formula: wire_strengths.high(d)}
      - {when: material == "SM", formula: wire_strengths.medium(d)}
      - outside:
          en: The strength of this wire is not known here; give spring.tensile_strength
          cs: Pevnost tohoto drátu zde není známa; zadejte spring.tensile_strength
  tau_c_max:
    title: Permissible stress at solid length
    unit: MPa
    source: *choice
    cases:
      - {when: given(tau_c_own), formula: tau_c_own}
      - {when: forming == "hot", formula: hot_solid_limits(d)}
      - {otherwise: 0.56 * R_m, source: *cold}
  line:
    title: Goodman line that applies
    source: *choice
    cases:
      - {when: given("spring.goodman"), formula: '"own"'}
      - {when: forming == "hot" and N <= 2e6 and peened, formula: '"hot"'}
      - {when: 'forming == "cold" and N <= 1e7 and material in ("SH", "DH")', formula: '"cold"'}
      - outside:
          en: No Goodman line is known here for this wire, surface and number of cycles; give spring.goodman
          cs: Pro tento drát, povrch a počet cyklů zde není známa Goodmanova čára; zadejte spring.goodman
  N_line: {title: Cycles of the hot-coiled line, formula: 1e5 if N <= 1e5 else 2e6, source: *choice}
  tau_0:
    title: Goodman line at zero lower stress
    unit: MPa
    source: *choice
    cases:
      - {when: line == "own", formula: tau_0_own}
      - {when: line == "hot", formula: "hot_goodman.intercept(N_line, d)"}
      - otherwise: cold_goodman.intercept(peened, d)
  tau_top:
    title: Plateau of the Goodman line
    unit: MPa
    source: *choice
    cases:
      - {when: line == "own", formula: tau_top_own}
      - {when: line == "hot", formula: "hot_goodman.plateau(N_line, d)"}
      - otherwise: cold_goodman.plateau(peened, d)
  tau_knee:
    title: Lower stress at the knee of the Goodman line
    unit: MPa
    source: *choice
    cases:
      - {when: line == "own", formula: tau_knee_own}
      - {when: line == "hot", formula: "hot_goodman.knee(N_line, d)"}
      - otherwise: cold_goodman.knee(peened, d)

rules:
  goodman_rises:
    require: tau_0_own <= tau_top_own and tau_knee_own <= tau_top_own
    blame: tau_top_own
    message: The plateau of the Goodman line is below its intercept or its knee. Check the three stresses.
  strength_is_used:
    when: given(R_m_own)
    require: forming == "cold"
    blame: R_m_own
    message: A hot-coiled spring's limit does not follow from its tensile strength. Give spring.solid_stress_limit.
