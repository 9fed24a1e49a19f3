format: 1
within: ../02-braking

values:
  retardation_k:
    title: The brake's force at the rails over the wheelset's load
    formula: (n_discs_k * R_b_k / R if has_discs_k else 2) * F_f_k * Gamma_k / (2 * P)
    source: &statics {at: statics, basis: derived}
  retardation_of_all:
    title: Braking force of all brakes at the rails over the braked load
    formula: sum(retardation_k, over=listed_brake) / all_shares
    source: *statics

rules:
  one_list_of_brakes:
    when: given("brakes")
    require: not given("brake") and count(over=listed_brake) > 0
    blame: brake_type
    message: The case needs either a brake block or a list of brakes with at least one. Keep one of the two.
  listed_discs_on_axle:
    when: brake_type_k == "axle_discs"
    require: 1 <= n_discs_k <= 4 and count(over=listed_brake, where=brake_type_k == "axle_discs") == 1
    blame: brake_type_k
    message: One brake has all the discs on the axle, 1 to 4 of them. List each under wheelset.unsprung, with kind disc.
  listed_pads_within_wheel:
    when: has_discs_k
    require: R_b_k < R
    message: The pads act beyond the wheel's rim. Give their radius, not a diameter.
  listed_disc_beside_wheel:
    when: brake_type_k == "wheel_discs"
    require: 0 < l + y_offset_k < b
    blame: y_offset_k
    message: The wheel disc lies beyond the journal or the middle. Measure its offset from the rolling circle.
  listed_lining_suits_brake:
    when: not given(Gamma_k) and given(lining_k)
    require: (lining_k == "pads") == has_discs_k
    blame: lining_k
    message: This lining does not belong to this brake. Discs have pads; for anything else give the friction alone.

contradictions:
  discs_have_a_listed_brake:
    when: given("brakes") and kind_i == "disc"
    require: any(brake_type_k == "axle_discs", over=listed_brake)
    message: This disc on the axle brakes nothing; list a brake of the type axle_discs, or remove the disc
  listed_brake_has_its_keys:
    require: >-
      (has_discs_k or not given(R_b_k) or R_b_k == R)
      and (brake_type_k == "wheel_discs" or (y_offset_k == 0 and braked_wheels_k == "both"))
    message: The brake has a radius, wheels or a disc_offset that its type lacks; correct the type, or remove them

doubts:
  brakes_stop_the_vehicle:
    when: given("brakes")
    require: retardation_of_all >= (0.03 if any(has_discs_k, over=listed_brake) else 0.012) and retardation_of_all <= 0.5
    keys: [brakes]
    message: Together the brakes would brake at less than 0.03 g (with blocks alone 0.012 g) or more than 0.5 g
  listed_brake_brakes:
    when: count(over=listed_brake) > 1
    require: retardation_k >= (0.008 if has_discs_k else 0.002)
    keys: [brakes.*.force]
    message: Force, friction and radius would brake at less than 0.008 g, or with blocks 0.002 g
  listed_friction_is_usual:
    when: given(Gamma_k)
    require: (not has_discs_k or Gamma_k >= 0.22) and (not given(lining_k) or Gamma_k >= 0.55 * usual_friction(lining_k))
    keys: [brakes.*.friction]
    message: The friction is far below the usual one of pads, or of the lining named
  listed_pads_near_the_rim:
    when: has_discs_k
    require: R_b_k >= 0.3 * R
    keys: [brakes.*.radius]
    message: The pads usually act at 0.3 of the wheel's radius or more

departures:
  brakes_stop_a_share:
    when: braked_share_k < 1 and all_shares < 1
    keys: [brakes.*.braked_share]
    message: The brakes stop only a share of the wheel load
