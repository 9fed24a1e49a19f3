# Every figure here comes from a public program, not from the standard's text.
format: 1
uses: [./04-lengths]

tables:
  hot_solid_limits:
    title: Permissible stress at solid length for hot-coiled springs
    outside: Give the permissible stress at solid length (spring.solid_stress_limit).
    source: {ref: springdesign, basis: secondary}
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
    outside: Give the tensile strength of the wire (spring.tensile_strength).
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
  # The strength is a straight line in the logarithm of the diameter.
  thin_wire:
    title: Tensile strength of patented wire thinner than 1 mm
    source: *cold
    keys: {grade: text}
    columns: {above: mm, at_1_mm: MPa, per_decade: MPa, at_most: MPa}
    rows:
      - [SM, 0.28, 1971, 740, 2370]
      - [SH, 0.28, 2220, 820, 2660]
      - [DH, 0.05, 2218, 817, 2800]

values:
  R_m_grade:
    title: Tensile strength of this grade of wire
    unit: MPa
    source: &choice {at: the inputs and the tables, basis: derived}
    cases:
      - when: material in ("SM", "SH", "DH") and d >= unit("1 mm")
        formula: wire_strengths.medium(d) if material == "SM" else wire_strengths.high(d)
      - when: material in ("SM", "SH", "DH") and d > thin_wire.above(material)
        formula: >-
          min(thin_wire.at_1_mm(material) - thin_wire.per_decade(material) * log10(d / unit("mm")),
          thin_wire.at_most(material))
        source: *cold
      - outside: railcalc has no tensile strength for this wire. Give it in the case (spring.tensile_strength)
        source: {rule_of: railcalc, basis: derived}
  R_m:
    title: Tensile strength of the wire
    formula: R_m_own if given(R_m_own) else R_m_grade
    unit: MPa
    source: *choice
  tau_c_table:
    title: Permissible stress at solid length from the tables
    unit: MPa
    source: *choice
    cases:
      - {when: forming == "hot", formula: hot_solid_limits(d)}
      - {otherwise: 0.56 * R_m, source: *cold}
  tau_c_max:
    title: Permissible stress at solid length
    formula: tau_c_own if given(tau_c_own) else tau_c_table
    unit: MPa
    source: *choice

rules:
  strength_is_used:
    when: given(R_m_own)
    require: forming == "cold"
    blame: R_m_own
    message: >-
      The tensile strength is not used for a hot-coiled spring. Remove it, or give the permissible stress at solid
      length (spring.solid_stress_limit) instead

revisions:
  - since: 0.2.0
    of: [R_m]
    why: The strength of patented wire is now known under 1 mm too.
