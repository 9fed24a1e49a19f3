format: 1
within: ../axle

rules:
  profile_reaches_journals:
    when: given("axle.profile")
    require: y_left <= tiny and y_left + L_axle >= journal_spacing - tiny
    blame: journal_spacing
    message: The profile does not reach both load planes. Check its lengths, and axle.mirrored if it ends at the middle.
  mirrored_is_centred:
    when: given(y_left)
    require: not mirrored
    blame: y_left
    message: A mirrored profile is centred by itself. Remove axle.profile_start.
  hub_outside_seat:
    when: given(D_hub)
    require: D_hub > max(d_seg, d_right)
    message: The hub is no larger than its seat. Give the hub's outer diameter.
  wall_of_segment:
    require: bore_seg < d_thin - Delta_seg
    blame: d_seg
    message: The bore is as wide as this segment. Make the bore smaller or the segment thicker.
  mirror_needs_profile:
    require: not mirrored or given("axle.profile")
    blame: mirrored
    message: Only a profile is mirrored, never listed sections. List those of both sides, and remove axle.mirrored.

contradictions:
  lengths_add_up:
    when: given(L_overall) and given("axle.profile")
    require: abs(L_axle - L_overall) <= unit("0.5 mm")
    message: The segments do not add up to axle.length; correct a length, or axle.mirrored
