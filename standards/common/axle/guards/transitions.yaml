format: 1
within: ../axle

rules:
  two_radii_rise:
    when: given(r_small_seg) or given(L_arcs_seg)
    require: not given(d_groove) and next(d_seg, over=segment, otherwise=d_right) != d_right
    blame: r_small_seg
    message: >-
      The segment has a transition with two radii, but no step leads to the next segment. Move the second radius and the
      transition length to the segment on the left of the step
  shoulder_radius_is_smaller:
    when: given(r_small_seg)
    require: r_small_seg < r_seg
    message: >-
      The second radius of the transition is not smaller than the first. Give the larger one as the transition radius
      (radius), and the smaller one as the second radius (shoulder_radius)
  two_radii_have_room:
    when: has_two_radii and r_small < r_next
    require: L_arcs > arc_length(r_small, h_rise)
    message: >-
      The transition is too short for its two radii to reach the top of the step. Give a length greater than the smaller
      radius would need alone
  two_radii_fit:
    when: has_two_radii and r_small < r_next
    require: L_arcs <= arc_length(r_next, h_rise)
    message: The transition is longer than the larger radius would need alone. Shorten it, or give only that radius
  groove_between_hubs:
    when: given(d_groove)
    require: >-
      has_hub and next(has_hub, over=segment, otherwise=false) and d_groove < min(d_right, next(d_seg, over=segment))
    blame: d_groove
    message: >-
      The groove must lie between two seats with hubs, and be thinner than both. Correct its diameter, or describe it as
      a segment of its own with the notch "groove"

doubts:
  groove_parts_the_hubs:
    when: given(d_groove)
    require: (min(d_right, next(d_seg, over=segment)) - d_groove) / 2 >= unit("0.5 mm")
    keys: [axle.profile.*.groove_diameter]
    message: &shallow >-
      The groove is less than 0.5 mm deep, which may be too shallow to keep the edges of the two hubs off the axle.
      Check its diameter
  waist_parts_the_hubs:
    when: >-
      notch_seg == "groove" and not has_hub and previous(has_pressed_hub, over=segment, otherwise=false)
      and next(has_pressed_hub, over=segment, otherwise=false)
    require: (min(previous(d_right, over=segment), next(d_seg, over=segment)) - d_seg) / 2 >= unit("0.5 mm")
    keys: [axle.profile.*.diameter]
    message: *shallow
  larger_arc_does_its_share:
    when: on_either_side(has_two_radii)
    require: not on_either_side(has_two_radii and (d_joint - d_shoulder) / 2 < min(h_rise / 4, unit("4 mm")))
    keys: [axle.profile.*.transition_length, axle.profile]
    message: >-
      The larger radius covers less than a quarter of the step's height, so the transition acts like one with only the
      smaller radius. Check the length of the transition

intended:
  reversals:
    theta_joint: >-
      If a transition with two radii keeps its length, a flatter large arc leaves more of the step to the small arc.

revisions:
  - since: 0.3.0
    of: [groove_parts_the_hubs, waist_parts_the_hubs]
    why: A groove between two hubs must be confirmed if it is less than 0.5 mm deep.
