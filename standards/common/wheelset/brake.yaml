format: 1
title: The brake of a wheelset

inputs:
  brake_type:
    title: Kind of brake
    from: brake.type
    choices: [axle_discs, wheel_discs, blocks_one_side, blocks_both_sides, none]
  F_f:
    title: Brake force on one disc or on the blocks of one wheel
    from: brake.force
    unit: kN
    typical: 50
    above: 0
    usual: 1..400
  Gamma:
    title: Coefficient of brake friction
    from: brake.friction
    above: 0
    at_most: 1
    usual: 0.05..0.6
    default: {when: given(lining), formula: usual_friction(lining)}
    hint: Or give brake.lining.
  lining:
    title: Brake lining
    from: brake.lining
    choices: [pads, cast_iron, low_friction_composite, high_friction_composite]
  R_b: {title: Radius at which the pads act, from: brake.radius, unit: mm, above: 0, usual: 50..700}
  braked_share:
    title: Share of the wheel load that this brake stops
    from: brake.braked_share
    above: 0
    at_most: 1
    usual: 0.05..1
    default: 1
  braked_wheels: {title: Wheels that carry discs, from: brake.wheels, choices: [both, left, right], default: both}
  y_offset:
    title: Wheel disc inboard of the rolling circle
    from: brake.disc_offset
    unit: mm
    default: 0 mm
    usual: [-300..-2, 0, 2..300]

tables:
  usual_friction:
    title: Usual coefficient of brake friction
    source: {at: general knowledge of EN 13103, basis: unverified}
    keys: {lining: text}
    columns: {friction: number}
    rows:
      - {row: [pads, 0.35], source: {ref: cota-2008, at: §5.1, basis: printed}}
      - [cast_iron, 0.10]
      - [low_friction_composite, 0.17]
      - [high_friction_composite, 0.25]
