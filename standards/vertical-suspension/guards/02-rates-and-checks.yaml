format: 1
within: ../standard

doubts:
  # Otherwise a small shift of the centre of gravity would swap the mode that is checked, and turn a fail into a pass.
  bounce_mode_is_clear:
    when: bounce_share >= 2 / 3 * max(bounce_share, over=mode) and f != f_bounce
    require: comfort.lowest(journey) <= f <= comfort.highest(journey)
    keys: [suspension.front_arm, suspension.rear_arm]
    message: >-
      A second mode has almost as much bounce as the mode that is checked, and its frequency is outside the permissible
      range. Check the position of the centre of gravity

intended:
  steps:
    f_bounce: Two modes can have equal shares of bounce. If either is outside the range, a confirmation is needed.
  reversals:
    bounce_high: A heavier body bounces more slowly.
    m_bogie: For a given vehicle mass, heavier bogies leave a lighter body.

revisions:
  - since: 0.3.0
    of: [bounce_mode_is_clear]
    why: Where two modes share the bounce almost equally, both must be in the range for a pass.
