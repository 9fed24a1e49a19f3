# The brake's data must agree with each other. The thresholds are railcalc's own.
format: 1
within: ../02-braking

values:
  brake_has_discs:
    title: The brake has discs
    formula: brake_type in ("axle_discs", "wheel_discs")
    source: &statics {at: statics, basis: derived}
  brake_retardation:
    title: Ratio of the braking force at the rails to the braked load
    symbol: a_rel
    formula: (n_discs * R_b / R if brake_has_discs else 2) * F_f * Gamma / (2 * P_braked)
    source: *statics
  has_axle_discs:
    title: A brake has discs on the axle
    formula: >-
      any(brake_type_k == "axle_discs", over=listed_brake) or (not given("brakes") and brake_type == "axle_discs")
    source: *statics
  drive_on_axle:
    title: A gear or a drive bearing takes up room on the axle
    formula: any(kind_i in ("gear", "drive_bearing"), over=unsprung)
    source: *statics
  discs_off_centre:
    title: Distance of the mean position of the discs from the middle of the axle
    symbol: Δy_discs
    formula: abs(mean(y_i, over=unsprung, where=kind_i == "disc") - b)
    unit: mm
    source: *statics
  one_disc_has_its_seat:
    title: There is a single disc, whose seat is among the listed sections
    formula: >-
      not given("axle.profile") and count(over=unsprung, where=kind_i == "disc") == 1
      and any(part_listed == "disc_seat", over=listed)
    source: *statics

rules:
  discs_on_axle:
    when: brake_type == "axle_discs"
    require: n_discs >= 1 and n_discs <= 4
    blame: brake_type
    message: >-
      This brake needs 1 to 4 discs on the axle. List each disc as an unsprung mass of the kind "disc"
      (wheelset.unsprung)
  pads_within_wheel:
    when: brake_type in ("axle_discs", "wheel_discs")
    require: R_b < R
    message: >-
      The friction radius is at least as large as the wheel radius. Give the radius at which the pads act, not a
      diameter
  disc_beside_wheel:
    when: brake_type == "wheel_discs" and given(y_offset)
    require: y_disc > 0 and y_disc < b
    blame: y_offset
    message: >-
      The wheel-mounted disc lies beyond the load plane or beyond the middle of the axle. Measure its offset from the
      rolling circle
  lining_suits_brake:
    when: not given(Gamma) and given(lining) and brake_type != "none"
    require: (lining == "pads") == (brake_type in ("axle_discs", "wheel_discs"))
    blame: lining
    message: >-
      The lining does not suit this kind of brake. Choose pads for discs and a block material for blocks, or give the
      friction coefficient instead (brake.friction)

contradictions:
  brake_switched_off:
    when: brake_type == "none"
    require: not (given(F_f) or given(Gamma) or given(lining) or given(R_b) or given(braked_share))
    message: >-
      The kind of brake is "none", but the case gives data for a brake. Choose the kind of brake (brake.type), or remove
      those data
  discs_brake_something:
    when: kind_i == "disc"
    require: brake_type == "axle_discs"
    message: >-
      A brake disc is listed on the axle, but the brake is of another kind. Change the kind of brake to "axle_discs"
      (brake.type), or remove the disc (wheelset.unsprung)
  blocks_have_no_radius:
    when: brake_type in ("blocks_one_side", "blocks_both_sides") and given(R_b)
    require: R_b == R
    message: >-
      Brake blocks act on the tread, but the given friction radius differs from the wheel radius. Correct the kind of
      brake (brake.type), or remove the radius (brake.radius)
  only_wheel_discs_are_placed:
    when: (given(y_offset) and y_offset != 0) or braked_wheels != "both"
    require: brake_type == "wheel_discs"
    message: >-
      The case describes discs on the wheels (brake.wheels or brake.disc_offset), but the brake is of another kind.
      Correct the kind of brake (brake.type), or remove those data

doubts:
  brake_stops_the_vehicle:
    when: brake_type != "none"
    require: brake_retardation >= (0.03 if brake_has_discs else 0.012) and brake_retardation <= 0.5
    keys: [brake.force]
    message: >-
      The deceleration from the brake, as a fraction of g, is outside the usual 0.03 to 0.5 (from 0.012 for blocks).
      Check the friction, the radius, and that the force is for one disc or one wheel
  pads_have_their_friction:
    when: brake_has_discs and given(Gamma)
    require: Gamma >= 0.22
    keys: [brake.friction]
    message: >-
      The friction coefficient is low for brake pads, which usually have about 0.35. Check it against the brake
      calculation
  friction_suits_lining:
    when: given(Gamma) and given(lining)
    require: Gamma >= 0.55 * usual_friction(lining)
    keys: [brake.friction]
    message: >-
      The friction coefficient is less than 0.55 times the usual one for the chosen lining. Check it, because the
      calculation uses the coefficient and not the lining
  pads_near_the_rim:
    when: brake_has_discs
    require: R_b >= 0.3 * R
    keys: [brake.radius]
    message: >-
      The friction radius is less than 0.3 times the wheel radius, which is unusually small. Check that it is measured
      from the axle centre line
  # A whole profile has a seat for each disc, and an empty seat must be confirmed anyway.
  discs_about_the_middle:
    when: has_axle_discs and (mirrored or not given("axle.profile")) and not (drive_on_axle or one_disc_has_its_seat)
    require: discs_off_centre <= 0.1 * s
    keys: [wheelset.unsprung]
    message: >-
      The discs are not symmetric, since their mean position is further from the middle of the axle than is usual. Check
      whether a disc is missing or has a wrong position

departures:
  brake_stops_a_share:
    when: brake_type != "none" and braked_share < 1
    keys: [brake.braked_share]
    message: The case says that the brake stops only a part of the wheel load

assumptions:
  only_one_disc:
    when: has_axle_discs and one_disc_has_its_seat and not drive_on_axle and discs_off_centre > 0.1 * s
    keys: [axle.profile]
    message: The axle is assumed to have only one brake disc, although that disc is not in the middle

bookkeeping: all

revisions:
  - since: 0.3.0
    of: [brake_stops_the_vehicle, brakes_stop_the_vehicle, discs_about_the_middle]
    why: The weak blocks of freight wagons, and a single disc on its own seat, no longer need to be confirmed.
