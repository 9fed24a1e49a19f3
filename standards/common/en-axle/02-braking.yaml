format: 1
title: EN moments from braking
uses: [./01-masses, common/wheelset/brake, ./guards/02-braking, ./03-several-brakes]

functions:
  arm_of_one:
    title: Bending moment at the section per unit force, with the axle supported at its journals
    symbol: e_unit
    arguments: [position]
    formula: min(y * (2 * b - position), position * (2 * b - y)) / (2 * b)
    source: &statics {at: statics, basis: derived}

values:
  n_discs:
    title: Number of brake discs
    source: *statics
    cases:
      - {when: brake_type == "axle_discs", formula: 'count(over=unsprung, where=kind_i == "disc")'}
      - {when: braked_wheels == "both", formula: 2}
      - otherwise: 1
  arm_i:
    title: Bending moment at the section per unit force at an unsprung mass
    symbol: a_i
    formula: arm_of_one(y_i)
    unit: mm
    source: *statics
  y_disc:
    title: Distance from the load plane to the wheel-mounted disc
    formula: l + y_offset
    unit: mm
    source: *statics
  P_braked:
    title: Braked part of the wheel load
    symbol: P′
    formula: (all_shares if given("brakes") else braked_share) * P
    unit: N
    source: {ref: cota-2008, at: §4.2.3, basis: printed}
  Mb_x:
    title: Vertical bending moment from braking
    symbol: M′_x
    unit: kN*m
    source: *statics
    cases:
      - {when: given("brakes"), formula: "sum(Mb_x_k, over=listed_brake)"}
      - when: brake_type == "axle_discs"
        formula: F_f * Gamma * sum(arm_i, over=unsprung, where=kind_i == "disc")
        source: {ref: cota-2008, at: eq. 20–21, basis: derived}
      - when: brake_type == "wheel_discs" and braked_wheels == "both"
        formula: F_f * Gamma * min(y, 2 * b - y, y_disc)
        source: {ref: bonatrans-thesis, at: §6.2.3, basis: printed}
      - when: brake_type == "wheel_discs" and braked_wheels == "left"
        formula: F_f * Gamma * arm_of_one(y_disc)
      - when: brake_type == "wheel_discs"
        formula: F_f * Gamma * arm_of_one(2 * b - y_disc)
      - when: brake_type == "blocks_one_side"
        formula: F_f * Gamma * e
      - when: brake_type == "blocks_both_sides"
        formula: 0.3 * F_f * Gamma * e
        source: &both_sides {at: from general knowledge of EN 13103, basis: unverified}
      - otherwise: 0
  Mb_z:
    title: Horizontal bending moment from braking
    symbol: M′_z
    unit: kN*m
    source: *statics
    cases:
      - {when: given("brakes"), formula: "sum(Mb_z_k, over=listed_brake)"}
      - when: brake_type in ("axle_discs", "wheel_discs") and n_discs == 2
        formula: F_f * Gamma * (R_b / R) * e
        source: {ref: cota-2008, at: eq. 22–23, basis: printed}
      - when: brake_type in ("axle_discs", "wheel_discs")
        formula: (n_discs / 2) * F_f * Gamma * (R_b / R) * e
      - when: brake_type == "blocks_one_side"
        formula: F_f * (1 + Gamma) * e
      - when: brake_type == "blocks_both_sides"
        formula: F_f * (0.3 + Gamma) * e
        source: *both_sides
      - otherwise: 0
  Mb_y:
    title: Torque from braking
    symbol: M′_y
    unit: kN*m
    cases:
      - when: not between
        formula: 0
        source: {ref: cota-2008, at: §4.2.3, basis: printed}
      # A lightly braked wheelset must still carry the torque that an unbraked one has in a curve.
      - when: all_shares < 2 / 3 if given("brakes") else brake_type == "none" or braked_share < 2 / 3
        formula: M_curve
        source: {ref: bonatrans-thesis, at: §6.2.6, basis: derived}
      - otherwise: 0.3 * P_braked * R
        source:
          ref: cota-2008
          at: eq. 24
          basis: corrected
          printed: 0.3·P′·y
          note: The lever of this torque is the wheel radius R, not the position y.

bookkeeping: [n_discs]
