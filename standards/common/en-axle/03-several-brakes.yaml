# Brakes that act together. Their bending moments are added, each in its less favourable direction. The torque between
# the wheels comes from the rails, so it is counted once, for the sum of their shares.
format: 1
within: ./02-braking
uses: [./guards/03-several-brakes]

values:
  has_discs_k:
    title: The brake has discs
    formula: brake_type_k in ("axle_discs", "wheel_discs")
    source: &statics {at: statics, basis: derived}
  n_discs_k:
    title: Number of brake discs
    symbol: n
    source: *statics
    cases:
      - {when: brake_type_k == "axle_discs", formula: 'count(over=unsprung, where=kind_i == "disc")'}
      - otherwise: 2 if braked_wheels_k == "both" else 1
  all_shares:
    title: Share of the wheel load that the brakes stop together
    symbol: share_total
    formula: min(sum(braked_share_k, over=listed_brake), 1)
    source: *statics
  Mb_x_k:
    title: Vertical bending moment from one brake
    symbol: M′_x
    unit: kN*m
    source: *statics
    cases:
      - when: brake_type_k == "axle_discs"
        formula: F_f_k * Gamma_k * sum(arm_i, over=unsprung, where=kind_i == "disc")
      - when: brake_type_k == "wheel_discs"
        formula: >-
          F_f_k * Gamma_k * ((arm_of_one(l + y_offset_k) if braked_wheels_k != "right" else 0)
          + (arm_of_one(b + s - y_offset_k) if braked_wheels_k != "left" else 0))
      - {when: brake_type_k == "blocks_one_side", formula: F_f_k * Gamma_k * e}
      - otherwise: 0.3 * F_f_k * Gamma_k * e
        source: &both_sides {at: from general knowledge of EN 13103, basis: unverified}
  Mb_z_k:
    title: Horizontal bending moment from one brake
    symbol: M′_z
    unit: kN*m
    source: *statics
    cases:
      - {when: has_discs_k, formula: (n_discs_k / 2) * F_f_k * Gamma_k * (R_b_k / R) * e}
      - {when: brake_type_k == "blocks_one_side", formula: F_f_k * (1 + Gamma_k) * e}
      - {otherwise: F_f_k * (0.3 + Gamma_k) * e, source: *both_sides}

bookkeeping: [has_discs_k]
