# Apart from the inputs, so that a nest can read those from a list.
format: 1
title: The coils, moduli and rate of a helical spring
within: common/spring/spring
uses: [common/sources, ./guards/rate]

tables:
  moduli:
    title: Moduli of spring steel
    source: {ref: springone, basis: secondary}
    keys: {wire: text}
    columns: {G: MPa, E: MPa}
    rows:
      - {row: [hot, 78500, 206000], source: {ref: railbus-thesis, at: table 6, basis: printed}}
      - [patented, 81500, 206000]
      - [oil_hardened, 79500, 206000]

values:
  moduli_known:
    title: Whether the table has the moduli of this wire
    formula: forming == "hot" or material in ("SM", "SH", "DH", "oil_hardened")
    source: &choice {at: the case or the table, basis: derived}
  wire_kind:
    title: Kind of wire
    formula: '"hot" if forming == "hot" else "oil_hardened" if material == "oil_hardened" else "patented"'
    source: *choice
  D_from_edge:
    title: Mean coil diameter from the outer or the inner one
    symbol: D
    formula: D_given - d if given(D_given) else D_inner + d
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  n_end:
    title: Inactive coils
    source: *geometry
    cases:
      - {when: given(n_end_given), formula: n_end_given}
      - {when: forming == "hot", formula: 1.5, source: {ref: railbus-thesis, at: eq. 3.14, basis: printed}}
      - {otherwise: 2, source: {ref: springone, basis: secondary}}
  n_from_total: {title: Active coils from the total, symbol: n, formula: n_t_given - n_end, source: *geometry}
  R:
    title: Spring rate
    formula: G * d**4 / (8 * D**3 * n)
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 3.13, basis: printed}
