format: 1
title: EN forces and moments from the masses in motion
uses: [common/axle/axle, ./guards/01-masses]

needs:
  load_case: {title: Set of load factors (a row of the table load_factors), type: text}
  own_factors: {title: The case gives its own load factors, type: boolean}

blocks:
  wheelset.load_factors:
    title: Own load factors for the EN methods
    help: >-
      These four factors replace those of the standard, except in the load case of starting. They are needed for a
      tilting vehicle, and should be agreed with the assessor.

labels:
  non_guiding: non-guiding

inputs:
  c0_own:
    title: Vertical load factor c0
    help: >-
      The mean vertical force on one journal, divided by the weight on both journals. The standard's value is 0.625 on
      standard gauge. Give all four factors or none; a tilting vehicle needs them, because railcalc does not know its
      factors.
    from: wheelset.load_factors.c0
    above: 0
    usual: 0.4..1.2
  c_P_own:
    title: Load transfer factor cP
    help: >-
      This factor, times h1/b and the weight on both journals, is the force added to one journal and taken from the
      other. On standard gauge it is 0.075, or 0.0875 for a guiding or powered wheelset. Give all four factors or none.
    from: wheelset.load_factors.c_P
    at_least: 0
    usual: 0.03..0.3
  c1_own:
    title: Lateral load factor c1 (outer wheel)
    help: >-
      The lateral force at the more heavily loaded wheel, divided by the weight on both journals. On standard gauge it
      is 0.30, or 0.35 for a guiding or powered wheelset. Give all four factors or none.
    from: wheelset.load_factors.c1
    at_least: 0
    usual: 0.1..0.8
  c2_own:
    title: Lateral load factor c2 (inner wheel)
    help: >-
      The lateral force at the less loaded wheel, divided by the weight on both journals. On standard gauge it is 0.15,
      or 0.175 for a guiding or powered wheelset. Give all four factors or none.
    from: wheelset.load_factors.c2
    at_least: 0
    usual: 0.05..0.5

tables:
  load_factors:
    title: Load factors
    source: {at: from general knowledge of EN 13103 and EN 13104, basis: unverified}
    keys: {load_case: text}
    columns: {c0: number, c_P: number, c1: number, c2: number}
    rows:
      - {row: [non_guiding, 0.625, 0.075, 0.30, 0.15], source: {ref: cota-2008, at: eq. 12–15, basis: printed}}
      - [guiding, 0.625, 0.0875, 0.35, 0.175]
      - {row: [powered, 0.625, 0.0875, 0.35, 0.175], source: {ref: bonatrans-thesis, at: §6.2.1, basis: derived}}
      - {row: [starting, 0.55, 0, 0.10, 0.05], source: {ref: bonatrans-thesis, at: §6.2.6, basis: derived}}
      - [narrow_gauge, 0.65, 0.114, 0.40, 0.175]

values:
  c0:
    title: Vertical load factor
    formula: c0_own if own_factors else load_factors.c0(load_case)
    source: &chosen {at: the inputs, basis: derived}
  c_P:
    title: Load transfer factor
    formula: c_P_own if own_factors else load_factors.c_P(load_case)
    source: *chosen
  c1:
    title: Lateral load factor for the more heavily loaded wheel
    formula: c1_own if own_factors else load_factors.c1(load_case)
    source: *chosen
  c2:
    title: Lateral load factor for the less loaded wheel
    formula: c2_own if own_factors else load_factors.c2(load_case)
    source: *chosen
  P1:
    title: Vertical force on the more heavily loaded journal
    formula: (c0 + c_P * h1 / b) * m1 * g
    unit: N
    at_least: m1 * g / 2
    source: {ref: cota-2008, at: eq. 12, basis: printed}
  P2:
    title: Vertical force on the less loaded journal
    formula: (c0 - c_P * h1 / b) * m1 * g
    unit: N
    source: {ref: cota-2008, at: eq. 13, basis: printed}
  Y1:
    title: Lateral force at the more heavily loaded wheel
    formula: c1 * m1 * g
    unit: N
    source: {ref: cota-2008, at: eq. 14, basis: printed}
  Y2:
    title: Lateral force at the less loaded wheel
    formula: c2 * m1 * g
    unit: N
    source: {ref: cota-2008, at: eq. 15, basis: printed}
  H:
    title: Lateral force on the journals
    formula: Y1 - Y2
    unit: N
    source: {ref: bonatrans-thesis, at: §6.2.1, basis: printed}
  F_i: {title: Force of an unsprung mass, formula: m_i * g, unit: N, source: {ref: cota-2008, at: §5.1, basis: printed}}
  Q1:
    title: Vertical reaction at the more heavily loaded wheel
    formula: (P1 * (b + s) - P2 * (b - s) + H * R - sum(F_i * (b + s - u_i), over=unsprung)) / (2 * s)
    unit: N
    source:
      ref: cota-2008
      at: eq. 16
      basis: corrected
      printed: ½·s·[…]
      note: The bracket is a moment, so it must be divided by 2s to give a force.
  Q2:
    title: Vertical reaction at the less loaded wheel
    formula: (P2 * (b + s) - P1 * (b - s) - H * R - sum(F_i * (u_i - l), over=unsprung)) / (2 * s)
    unit: N
    source:
      ref: cota-2008
      at: eq. 17
      basis: corrected
      printed: Q1 = ½·s·[…]
      note: This equation gives Q2. Its bracket is a moment, so it must be divided by 2s to give a force.
  M_x:
    title: Bending moment from the masses in motion
    unit: kN*m
    cases:
      - when: between
        formula: P1 * u - Q1 * (u - l) + Y1 * R - sum(F_i * max(u - u_i, 0), over=unsprung)
        source: {ref: cota-2008, at: eq. 19, basis: printed}
      - when: u < b
        formula: P1 * u
        source: {ref: cota-2008, at: eq. 18, basis: printed}
      - otherwise: P2 * (2 * b - u)
        source: {ref: bonatrans-thesis, at: §6.2.2, basis: derived}
  P:
    title: Static wheel load
    formula: (m1 + m2) * g / 2
    unit: N
    source: {ref: cota-2008, at: §5.3, basis: derived}
  M_curve:
    title: Torque between the wheels in a curve
    formula: 0.2 * P * R
    unit: kN*m
    source: {ref: bonatrans-thesis, at: §6.2.6, basis: derived}

chapters:
  loads: {values: [P1, P2, Y1, Y2, H, F_i, P]}
  reactions: {values: [Q1, Q2]}
