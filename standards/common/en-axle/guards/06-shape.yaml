format: 1
within: ../06-shape

doubts:
  # In these situations the case does not show whether the requirement applies.
  seat_stands_above_plain_bearing:
    when: plain_bearing_meets_seat
    # Where the axle has no other body, the plain bearing's seat is its body.
    require: >-
      (d_next - (previous(Delta_seg, over=segment) if end == "start" else next(Delta_seg, over=segment))) / d_shoulder
      >= (1.05 if any(section_is_body, over=section) else 1.12)
    keys: [axle.profile.*.diameter]
    message: >-
      The diameter of the wheel seat, divided by that of the plain bearing's seat next to it, is unusually small. Check
      whether that seat counts as the body, because the wheel seat must have 1.12 times the diameter of the body
    source: {rule_of: railcalc, basis: derived}
  seat_has_one_hub:
    when: has_pressed_hub and part_seg != "wheel_seat" and not stretch_has_begun
    require: >-
      count(over=unsprung, where=kind_i in ("disc", "gear") and segment_carries_mass)
      <= (1 if segment_ends_at_middle else halves)
    keys: [axle.profile.*.part]
    message: >-
      Several discs or gears lie on this seat. Unless they share one hub, give each its own seat, with a groove between
      the seats

revisions:
  - since: 0.3.0
    of: [seat_stands_above_plain_bearing]
    why: A plain bearing's seat must be confirmed if it is nearly as thick as the wheel seat beside it.
