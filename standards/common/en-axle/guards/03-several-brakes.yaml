format: 1
within: ../02-braking

values:
  retardation_k:
    title: Ratio of this brake's force at the rails to the axle load
    symbol: a_rel
    formula: (n_discs_k * R_b_k / R if has_discs_k else 2) * F_f_k * Gamma_k / (2 * P)
    source: &statics {at: statics, basis: derived}
  retardation_of_all:
    title: Ratio of the force of all brakes at the rails to the braked load
    symbol: a_rel_total
    formula: sum(retardation_k, over=listed_brake) / all_shares
    source: *statics

rules:
  one_list_of_brakes:
    when: given("brakes")
    require: not given("brake") and count(over=listed_brake) > 0
    blame: brake_type
    message: >-
      The list of brakes is empty, or the case has a single brake as well. Give either one brake (brake) or a list with
      at least one entry (brakes)
  listed_discs_on_axle:
    when: brake_type_k == "axle_discs"
    require: 1 <= n_discs_k <= 4 and count(over=listed_brake, where=brake_type_k == "axle_discs") == 1
    blame: brake_type_k
    message: >-
      All discs on the axle must belong to one brake, and there must be 1 to 4 of them. List that brake once, and each
      disc as an unsprung mass of the kind "disc" (wheelset.unsprung)
  listed_pads_within_wheel:
    when: has_discs_k
    require: R_b_k < R
    message: >-
      The friction radius is at least as large as the wheel radius. Give the radius at which the pads act, not a
      diameter
  listed_disc_beside_wheel:
    when: brake_type_k == "wheel_discs"
    require: 0 < l + y_offset_k < b
    blame: y_offset_k
    message: >-
      The wheel-mounted disc lies beyond the load plane or beyond the middle of the axle. Measure its offset from the
      rolling circle
  listed_lining_suits_brake:
    when: not given(Gamma_k) and given(lining_k)
    require: (lining_k == "pads") == has_discs_k
    blame: lining_k
    message: >-
      The lining does not suit this kind of brake. Choose pads for discs and a block material for blocks, or give the
      friction coefficient instead (friction)

contradictions:
  discs_have_a_listed_brake:
    when: given("brakes") and kind_i == "disc"
    require: any(brake_type_k == "axle_discs", over=listed_brake)
    message: >-
      A brake disc is listed on the axle, but no brake uses it. Add a brake of the kind "axle_discs" (brakes), or remove
      the disc (wheelset.unsprung)
  listed_brake_has_its_keys:
    require: >-
      (has_discs_k or not given(R_b_k) or R_b_k == R)
      and (brake_type_k == "wheel_discs" or (y_offset_k == 0 and braked_wheels_k == "both"))
    message: >-
      The brake has a friction radius, a choice of wheels or a disc offset that does not belong to its kind. Correct the
      kind of brake (type), or remove those data

doubts:
  brakes_stop_the_vehicle:
    when: given("brakes")
    require: >-
      retardation_of_all >= (0.03 if any(has_discs_k, over=listed_brake) else 0.012) and retardation_of_all <= 0.5
    keys: [brakes]
    message: >-
      The deceleration from all brakes, as a fraction of g, is outside the usual 0.03 to 0.5 (from 0.012 for blocks
      alone). Check the friction, the radii, and that each force is for one disc or one wheel
  listed_brake_brakes:
    when: count(over=listed_brake) > 1
    require: retardation_k >= (0.008 if has_discs_k else 0.002)
    keys: [brakes.*.force]
    message: >-
      The deceleration from this brake, as a fraction of g, is less than 0.008 (0.002 for blocks). Check its force,
      friction and radius
  listed_friction_is_usual:
    when: given(Gamma_k)
    require: >-
      (not has_discs_k or Gamma_k >= 0.22) and (not given(lining_k) or Gamma_k >= 0.55 * usual_friction(lining_k))
    keys: [brakes.*.friction]
    message: >-
      The friction coefficient is far below the usual one for pads or for the chosen lining. Check it against the brake
      calculation
  listed_pads_near_the_rim:
    when: has_discs_k
    require: R_b_k >= 0.3 * R
    keys: [brakes.*.radius]
    message: >-
      The friction radius is less than 0.3 times the wheel radius, which is unusually small. Check that it is measured
      from the axle centre line

departures:
  brakes_stop_a_share:
    when: braked_share_k < 1 and all_shares < 1
    keys: [brakes.*.braked_share]
    message: The case says that the brakes stop only a part of the wheel load
