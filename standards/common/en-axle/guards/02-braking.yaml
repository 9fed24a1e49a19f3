# Whether the brake's keys agree with each other. The thresholds of the doubts are ours.
format: 1
within: ../02-braking

values:
  brake_has_discs:
    title: Whether the brake has discs
    formula: brake_type in ("axle_discs", "wheel_discs")
    source: &statics {at: statics, basis: derived}
  brake_retardation:
    title: Braking force at the rails over the braked load
    formula: (n_discs * R_b / R if brake_has_discs else 2) * F_f * Gamma / (2 * P_braked)
    source: *statics
  has_axle_discs:
    title: Whether a brake has discs on the axle
    formula: any(brake_type_k == "axle_discs", over=listed_brake) or (not given("brakes") and brake_type == "axle_discs")
    source: *statics
  drive_on_axle:
    title: Whether a gear or a drive bearing takes up room on the axle
    formula: any(kind_i in ("gear", "drive_bearing"), over=unsprung)
    source: *statics
  discs_off_centre:
    title: Distance of the discs' mean position from the middle
    formula: abs(mean(y_i, over=unsprung, where=kind_i == "disc") - b)
    unit: mm
    source: *statics
  one_disc_has_its_seat:
    title: Whether there is a single disc, whose seat is among the listed sections
    formula: >-
      not given("axle.profile") and count(over=unsprung, where=kind_i == "disc") == 1
      and any(part_listed == "disc_seat", over=listed)
    source: *statics

rules:
  discs_on_axle:
    when: brake_type == "axle_discs"
    require: n_discs >= 1 and n_discs <= 4
    blame: brake_type
    message: This brake needs 1 to 4 discs. List each under wheelset.unsprung, with kind disc.
  pads_within_wheel:
    when: brake_type in ("axle_discs", "wheel_discs")
    require: R_b < R
    message: The pads act beyond the wheel's rim. Give their radius, not a diameter.
  disc_beside_wheel:
    when: brake_type == "wheel_discs" and given(y_offset)
    require: y_disc > 0 and y_disc < b
    blame: y_offset
    message: The wheel disc lies beyond the journal or the middle. Measure its offset from the rolling circle.
  lining_suits_brake:
    when: not given(Gamma) and given(lining) and brake_type != "none"
    require: (lining == "pads") == (brake_type in ("axle_discs", "wheel_discs"))
    blame: lining
    message: This lining does not belong to this brake. Discs have pads; for anything else give brake.friction.

contradictions:
  brake_switched_off:
    when: brake_type == "none"
    require: not (given(F_f) or given(Gamma) or given(lining) or given(R_b) or given(braked_share))
    message: brake.type is none, but the case gives the brake's data; name the brake, or remove them
  discs_brake_something:
    when: kind_i == "disc"
    require: brake_type == "axle_discs"
    message: This disc on the axle brakes nothing; write brake.type as axle_discs, or remove it from wheelset.unsprung
  blocks_have_no_radius:
    when: brake_type in ("blocks_one_side", "blocks_both_sides") and given(R_b)
    require: R_b == R
    message: Blocks act on the tread, but brake.radius describes discs; correct brake.type, or remove the radius
  only_wheel_discs_are_placed:
    when: (given(y_offset) and y_offset != 0) or braked_wheels != "both"
    require: brake_type == "wheel_discs"
    message: brake.wheels and brake.disc_offset describe discs in the wheels; correct brake.type, or remove them

doubts:
  brake_stops_the_vehicle:
    when: brake_type != "none"
    require: brake_retardation >= (0.03 if brake_has_discs else 0.012) and brake_retardation <= 0.5
    keys: [brake.force]
    message: Force, friction and radius would brake at less than 0.03 g (with blocks 0.012 g) or more than 0.5 g
  pads_have_their_friction:
    when: brake_has_discs and given(Gamma)
    require: Gamma >= 0.22
    keys: [brake.friction]
    message: The friction of pads is usually about 0.35
  friction_suits_lining:
    when: given(Gamma) and given(lining)
    require: Gamma >= 0.55 * usual_friction(lining)
    keys: [brake.friction]
    message: The friction is far below that of the lining named, and is used in its place
  pads_near_the_rim:
    when: brake_has_discs
    require: R_b >= 0.3 * R
    keys: [brake.radius]
    message: The pads usually act at 0.3 of the wheel's radius or more
  # A whole profile has a seat for each disc, and a doubt of its own about an empty one.
  discs_about_the_middle:
    when: has_axle_discs and (mirrored or not given("axle.profile")) and not (drive_on_axle or one_disc_has_its_seat)
    require: discs_off_centre <= 0.1 * s
    keys: [wheelset.unsprung]
    message: The discs do not lie evenly about the middle of the axle, so one may be missing or misplaced

departures:
  brake_stops_a_share:
    when: brake_type != "none" and braked_share < 1
    keys: [brake.braked_share]
    message: This brake stops only a share of the wheel load

assumptions:
  only_one_disc:
    when: has_axle_discs and one_disc_has_its_seat and not drive_on_axle and discs_off_centre > 0.1 * s
    keys: [axle.profile]
    message: The one disc that is listed lies off the middle, and the axle is taken to have no second one

bookkeeping: all

revisions:
  - since: 0.3.0
    of: [brake_stops_the_vehicle, brakes_stop_the_vehicle, discs_about_the_middle]
    why: The weak blocks of freight wagons, and a single disc on its own seat, are no longer doubted.
