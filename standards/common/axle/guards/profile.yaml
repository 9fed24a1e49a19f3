format: 1
within: ../axle

rules:
  profile_reaches_journals:
    when: given("axle.profile")
    require: y_left <= tiny and y_left + L_axle >= journal_spacing - tiny
    blame: journal_spacing
    message: >-
      The profile does not reach both load planes. Check the lengths of the segments. If you entered only the left half,
      mark the axle as symmetric (axle.mirrored)
  mirrored_is_centred:
    when: given(y_left)
    require: not mirrored
    blame: y_left
    message: >-
      A symmetric axle is centred automatically, so its left end cannot be given. Remove that position
      (axle.profile_start)
  hub_outside_seat:
    when: given(D_hub)
    require: D_hub > max(d_seg, d_right)
    message: The hub is not larger than its seat. Give the outer diameter of the hub
  wall_of_segment:
    require: bore_seg < d_thin - Delta_seg
    blame: d_seg
    message: >-
      The bore is at least as large as the diameter of this segment at its repair limit. Correct the diameter or the
      bore
  mirror_needs_profile:
    require: not mirrored or given("axle.profile")
    blame: mirrored
    message: >-
      Only a profile can be mirrored, and the case has none. List the sections of both sides, and remove this entry
      (axle.mirrored)

contradictions:
  lengths_add_up:
    when: given(L_overall) and given("axle.profile")
    require: abs(L_axle - L_overall) <= unit("0.5 mm")
    message: >-
      The sum of the segments' lengths differs from the overall length of the axle by more than 0.5 mm. Correct a
      segment or the overall length (axle.length), and check whether the axle is marked as symmetric (axle.mirrored)
