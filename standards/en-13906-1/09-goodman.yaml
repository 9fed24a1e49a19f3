# The Goodman line for a number of cycles. Its figures come from public programs, not from the standard's text.
format: 1
uses: [./04-lengths]

tables:
  hot_goodman:
    title: Goodman lines for hot-coiled springs of ground and shot-peened bar
    outside: Give a Goodman line for this wire (spring.goodman).
    source: {ref: springdesign, basis: secondary}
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
    title: Goodman lines for cold-coiled springs of SH or DH wire, for 10⁷ cycles
    outside: Give a Goodman line for this wire (spring.goodman).
    source: {ref: springone, basis: secondary}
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

functions:
  hot_cycles:
    title: Number of cycles of the Goodman line to use for a hot-coiled spring
    symbol: N_line
    arguments: [cycles]
    formula: 1e5 if cycles <= 1e5 else 2e6
    source: &choice {at: the inputs and the tables, basis: derived}
  intercept_of:
    title: Intercept of a Goodman line
    symbol: intercept
    arguments: [kind, cycles]
    formula: >-
      tau_0_own if kind == "own" else hot_goodman.intercept(cycles, d) if kind == "hot"
      else cold_goodman.intercept(peened, d)
    source: *choice
  plateau_of:
    title: Plateau of a Goodman line
    symbol: plateau
    arguments: [kind, cycles]
    formula: >-
      tau_top_own if kind == "own" else hot_goodman.plateau(cycles, d) if kind == "hot"
      else cold_goodman.plateau(peened, d)
    source: *choice
  knee_of:
    title: Knee of a Goodman line
    symbol: knee
    arguments: [kind, cycles]
    formula: >-
      tau_knee_own if kind == "own" else hot_goodman.knee(cycles, d) if kind == "hot"
      else cold_goodman.knee(peened, d)
    source: *choice
  upper_on_line:
    title: Permissible upper stress from the intercept, plateau and knee
    symbol: tau_line
    arguments: [lower, start, plateau, knee]
    formula: min(start + (plateau - start) * lower / knee, plateau)
    source: &goodman {ref: railbus-thesis, at: §3.2.5, basis: derived}
  goodman:
    title: Upper stress on the Goodman line
    symbol: tau_Goodman
    arguments: [lower]
    formula: upper_on_line(lower, tau_0, tau_top, tau_knee)
    source: *goodman
  long_life_line:
    title: Upper stress on the Goodman line for the longest life
    symbol: tau_long
    arguments: [lower]
    formula: upper_on_line(lower, tau_long_0, tau_long_top, tau_long_knee)
    source: *goodman

values:
  line_kind:
    title: Kind of Goodman line for this wire and surface
    symbol: kind_of_Goodman_line
    formula: >-
      "own" if own_line else "hot" if forming == "hot" and peened
      else "cold" if forming == "cold" and material in ("SH", "DH") else "none"
    source: *choice
  line:
    title: Goodman line that applies
    symbol: Goodman_line
    source: *choice
    cases:
      - {when: line_kind != "none", formula: line_kind}
      - outside: railcalc has no Goodman line for this wire and surface. Give one in the case (spring.goodman)
        source: {rule_of: railcalc, basis: derived}
  N_line: {title: Number of cycles of the Goodman line, formula: hot_cycles(N), source: *choice}
  tau_0: {title: Intercept of the Goodman line, formula: "intercept_of(line, N_line)", unit: MPa, source: *choice}
  tau_top: {title: Plateau of the Goodman line, formula: "plateau_of(line, N_line)", unit: MPa, source: *choice}
  tau_knee:
    title: Lower stress at the knee of the Goodman line
    formula: knee_of(line, N_line)
    unit: MPa
    source: *choice
  tau_long_0:
    title: Intercept of the Goodman line for the longest life
    symbol: tau_0_long
    formula: "intercept_of(line, 2e6)"
    unit: MPa
    source: *choice
  tau_long_top:
    title: Plateau of the Goodman line for the longest life
    symbol: tau_top_long
    formula: "plateau_of(line, 2e6)"
    unit: MPa
    source: *choice
  tau_long_knee:
    title: Lower stress at the knee of the Goodman line for the longest life
    symbol: tau_knee_long
    formula: "knee_of(line, 2e6)"
    unit: MPa
    source: *choice

rules:
  goodman_rises:
    require: tau_0_own <= tau_top_own and tau_knee_own <= tau_top_own
    blame: tau_top_own
    message: The plateau of the Goodman line is below its intercept or its knee. Check the three stresses
