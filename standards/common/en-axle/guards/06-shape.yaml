format: 1
within: ../06-shape

doubts:
  # In these it is not plain from the case whether the rule is meant.
  seat_stands_above_plain_bearing:
    when: plain_bearing_meets_seat
    # Where the axle has no other body, the plain bearing's seat is its body.
    require: >-
      (d_next - (previous(Delta_seg, over=segment) if end == "start" else next(Delta_seg, over=segment))) / d_shoulder
      >= (1.05 if any(section_is_body, over=section) else 1.12)
    keys: [axle.profile.*.diameter]
    message: The wheel seat must be 1.12 times as thick as the body, and is hardly thicker than the plain bearing's seat
    source: {at: plausibility, basis: derived}
  seat_has_one_hub:
    when: has_pressed_hub and part_seg != "wheel_seat" and not stretch_has_begun
    require: >-
      count(over=unsprung, where=kind_i in ("disc", "gear") and segment_carries_mass)
      <= (1 if segment_ends_at_middle else halves)
    keys: [axle.profile.*.part]
    message: Several discs or gears lie on this seat; unless they share one hub, give each a seat, with a groove between

revisions:
  - since: 0.3.0
    of: [seat_stands_above_plain_bearing]
    why: A plain bearing's seat that is nearly as thick as the wheel seat beside it is doubted.
