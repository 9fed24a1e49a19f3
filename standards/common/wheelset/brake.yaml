format: 1
title: The brake of a wheelset

blocks:
  brake:
    title: Brake
    help: >-
      This describes the friction brake of the wheelset. If several kinds of brake act together, list them instead
      (brakes).

labels:
  axle_discs: discs on the axle
  wheel_discs: discs on the wheels
  blocks_one_side: blocks on one side of the wheel
  blocks_both_sides: blocks on both sides of the wheel
  low_friction_composite: low-friction composite
  high_friction_composite: high-friction composite

inputs:
  brake_type:
    title: Kind of brake
    help: >-
      Choose where the friction brake acts on this wheelset. List each disc on the axle as an unsprung mass too
      (wheelset.unsprung). Choose none if the wheelset has no friction brake.
    from: brake.type
    choices: [axle_discs, wheel_discs, blocks_one_side, blocks_both_sides, none]
  F_f:
    title: Brake force on one disc or wheel
    help: >-
      The highest force with which the pads press on one disc, or the blocks on one wheel, from the brake calculation.
      Add up all pads of that disc, or all blocks of that wheel; discs mounted on one wheel count as one disc. It is not
      the friction force, and not the total for the axle.
    from: brake.force
    unit: kN
    typical: 50
    above: 0
    usual: 1..400
  Gamma:
    title: Friction coefficient of the brake
    help: >-
      The mean coefficient of friction between the pads and the disc, or between the blocks and the wheel, from the
      brake calculation. To use a usual value, leave it out and choose the brake lining instead.
    from: brake.friction
    above: 0
    at_most: 1
    usual: 0.05..0.6
    default: {when: given(lining), formula: usual_friction(lining)}
  lining:
    title: Brake lining
    help: >-
      Choose pads for a disc brake, or the material of the blocks. If you give no friction coefficient, this sets it:
      0.35 for pads, 0.10 for cast iron, 0.17 for low-friction and 0.25 for high-friction composite.
    from: brake.lining
    choices: [pads, cast_iron, low_friction_composite, high_friction_composite]
  R_b:
    title: Friction radius of the brake disc
    help: >-
      The distance from the axle centre line to the point where the pads act on the disc, from the brake calculation. It
      is a radius, not a diameter. Leave it out for brake blocks.
    from: brake.radius
    unit: mm
    above: 0
    usual: 50..700
  braked_share:
    title: Braked share of the wheel load
    help: >-
      The fraction of the static wheel load that this brake has to stop, from the brake calculation. Enter less than 1
      only if other brakes stop the rest.
    symbol: share
    from: brake.braked_share
    above: 0
    at_most: 1
    usual: 0.05..1
    default: 1
  braked_wheels:
    title: Wheels with brake discs
    help: For discs mounted on the wheels, choose whether both wheels have them, or only the left or the right wheel.
    from: brake.wheels
    choices: [both, left, right]
    default: both
  y_offset:
    title: Offset of the wheel-mounted disc
    help: >-
      The distance along the axle from the rolling circle to the disc that is mounted on that wheel. It is positive
      towards the middle of the axle, and negative towards the journal.
    from: brake.disc_offset
    unit: mm
    default: 0 mm
    usual: [-300..-2, 0, 2..300]

tables:
  usual_friction:
    title: Usual friction coefficient of the brake
    source: {at: from general knowledge of EN 13103, basis: unverified}
    keys: {lining: text}
    columns: {friction: number}
    rows:
      - {row: [pads, 0.35], source: {ref: cota-2008, at: §5.1, basis: printed}}
      - [cast_iron, 0.10]
      - [low_friction_composite, 0.17]
      - [high_friction_composite, 0.25]
