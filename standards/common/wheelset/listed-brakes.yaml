format: 1
title: Several brakes on one wheelset
uses: [./brake]

axes:
  listed_brake: {title: Brake, from: brakes, absent: optional}

blocks:
  brakes:
    title: Brakes that act together
    help: >-
      If the wheelset has several kinds of brake, such as discs and blocks, list each kind here. Use this list instead
      of the single brake (brake).

inputs:
  brake_type_k:
    title: Kind of brake
    help: >-
      Choose where this brake acts on the wheelset. List each disc on the axle as an unsprung mass too
      (wheelset.unsprung).
    symbol: type
    from: brakes.*.type
    choices: [axle_discs, wheel_discs, blocks_one_side, blocks_both_sides]
  F_f_k:
    title: Brake force on one disc or wheel
    help: >-
      The highest force with which the pads press on one disc, or the blocks on one wheel, from the brake calculation.
      Add up all pads of that disc, or all blocks of that wheel; discs mounted on one wheel count as one disc. It is not
      the friction force, and not the total for the axle.
    symbol: F_f
    from: brakes.*.force
    unit: kN
    typical: 50
    above: 0
    usual: 1..400
  Gamma_k:
    title: Friction coefficient of the brake
    help: >-
      The mean coefficient of friction between the pads and the disc, or between the blocks and the wheel, from the
      brake calculation. To use a usual value, leave it out and choose the brake lining instead.
    symbol: Gamma
    from: brakes.*.friction
    above: 0
    at_most: 1
    usual: 0.05..0.6
    default: {when: given(lining_k), formula: usual_friction(lining_k)}
  lining_k:
    title: Brake lining
    help: >-
      Choose pads for a disc brake, or the material of the blocks. If you give no friction coefficient, this sets it:
      0.35 for pads, 0.10 for cast iron, 0.17 for low-friction and 0.25 for high-friction composite.
    symbol: lining
    from: brakes.*.lining
    choices: [pads, cast_iron, low_friction_composite, high_friction_composite]
  R_b_k:
    title: Friction radius of the brake disc
    help: >-
      The distance from the axle centre line to the point where the pads act on the disc, from the brake calculation. It
      is a radius, not a diameter. Leave it out for brake blocks.
    symbol: R_b
    from: brakes.*.radius
    unit: mm
    above: 0
    usual: 50..700
  braked_share_k:
    title: Braked share of the wheel load
    help: >-
      The fraction of the static wheel load that this brake has to stop, from the brake calculation. The shares of all
      listed brakes are added, up to a total of 1.
    symbol: share
    from: brakes.*.braked_share
    above: 0
    at_most: 1
    usual: 0.05..1
    default: 1
  braked_wheels_k:
    title: Wheels with brake discs
    help: For discs mounted on the wheels, choose whether both wheels have them, or only the left or the right wheel.
    symbol: wheels
    from: brakes.*.wheels
    choices: [both, left, right]
    default: both
  y_offset_k:
    title: Offset of the wheel-mounted disc
    help: >-
      The distance along the axle from the rolling circle to the disc that is mounted on that wheel. It is positive
      towards the middle of the axle, and negative towards the journal.
    symbol: y_offset
    from: brakes.*.disc_offset
    unit: mm
    default: 0 mm
    usual: [-300..-2, 0, 2..300]
