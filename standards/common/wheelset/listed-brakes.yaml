format: 1
title: Several brakes on one wheelset, each with the keys of a single one
uses: [./brake]

axes:
  listed_brake: {title: Brake, from: brakes, absent: optional}

inputs:
  brake_type_k:
    title: Kind of brake
    symbol: type
    from: brakes.*.type
    choices: [axle_discs, wheel_discs, blocks_one_side, blocks_both_sides]
  F_f_k:
    title: Brake force on one disc or on the blocks of one wheel
    symbol: F_f
    from: brakes.*.force
    unit: kN
    typical: 50
    above: 0
    usual: 1..400
  Gamma_k:
    title: Coefficient of brake friction
    symbol: Gamma
    from: brakes.*.friction
    above: 0
    at_most: 1
    usual: 0.05..0.6
    default: {when: given(lining_k), formula: usual_friction(lining_k)}
    hint: Or give its lining.
  lining_k:
    title: Brake lining
    symbol: lining
    from: brakes.*.lining
    choices: [pads, cast_iron, low_friction_composite, high_friction_composite]
  R_b_k: {title: Radius at which the pads act, symbol: R_b, from: brakes.*.radius, unit: mm, above: 0, usual: 50..700}
  braked_share_k:
    title: Share of the wheel load that this brake stops
    symbol: share
    from: brakes.*.braked_share
    above: 0
    at_most: 1
    usual: 0.05..1
    default: 1
  braked_wheels_k:
    title: Wheels that carry discs
    symbol: wheels
    from: brakes.*.wheels
    choices: [both, left, right]
    default: both
  y_offset_k:
    title: Wheel disc inboard of the rolling circle
    symbol: y_offset
    from: brakes.*.disc_offset
    unit: mm
    default: 0 mm
    usual: [-300..-2, 0, 2..300]
