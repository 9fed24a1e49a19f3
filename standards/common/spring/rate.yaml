# The inputs are in another file, so that a nest can read them from a list instead.
format: 1
title: The coils, moduli and rate of a helical spring
within: common/spring/spring
uses: [common/sources, ./guards/rate]

labels: {oil_hardened: oil-hardened}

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
    title: The table has the moduli of this wire
    symbol: moduli_tabulated
    formula: forming == "hot" or material in ("SM", "SH", "DH", "oil_hardened")
    source: &choice {at: the inputs and the tables, basis: derived}
  wire_kind:
    title: Kind of wire
    symbol: kind_of_wire
    formula: '"hot" if forming == "hot" else "oil_hardened" if material == "oil_hardened" else "patented"'
    source: *choice
  D_from_edge:
    title: Mean coil diameter, from the outer or inner diameter
    symbol: D
    formula: D_given - d if given(D_given) else D_inner + d
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  n_end:
    title: Number of inactive coils
    source: *geometry
    cases:
      - {when: given(n_end_given), formula: n_end_given}
      - {when: forming == "hot", formula: 1.5, source: {ref: railbus-thesis, at: eq. 3.14, basis: printed}}
      - {otherwise: 2, source: {ref: springone, basis: secondary}}
  n_from_total:
    title: Number of active coils, from the total number
    symbol: n
    formula: n_t_given - n_end
    source: *geometry
  R:
    title: Spring rate
    formula: G * d**4 / (8 * D**3 * n)
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 3.13, basis: printed}

bookkeeping: [moduli_known, wire_kind]
