# Some limits apply to the nominal stress, without a stress concentration factor. They are valid only for ordinary
# transitions. The thresholds are railcalc's own.
format: 1
title: The transitions for which a limit on the nominal stress is valid
uses: [./axle]

functions:
  is_ordinary_radius:
    title: The radius is at least 0.1 times the diameter (0.06 times for the smaller of two radii)
    arguments: [radius, diameter, is_the_smaller]
    formula: radius >= (0.06 if is_the_smaller else 0.1) * diameter
    source: &ours {rule_of: railcalc, basis: derived}

values:
  groove_is_a_relief:
    title: The groove is the shallow relief at the end of a journal
    formula: >-
      part == "journal" and join(given(r_listed) and given(D_listed), true, true, true, over=section)
      and r >= 0.2 * d_new and D <= 1.3 * d_new
    source: *ours
  fillet_is_ordinary:
    title: The fillet radius is at least 0.1 times the diameter (0.06 times for the smaller of two radii)
    formula: is_ordinary_radius(r, d_new, is_in_a_notch)
    source: *ours
  segment_has_fillet:
    title: A fillet between the load planes leads to the next segment
    formula: on_either_side(is_loaded and is_notched and notch_seg == "fillet")
    source: &geometry {at: the geometry, basis: derived}
  d_below_fillet:
    title: Smaller diameter at the transition to the next segment
    symbol: d_small
    formula: min(d_right, next(d_seg, over=segment))
    unit: mm
    source: *geometry
  transition_is_ordinary:
    title: The transition to the next segment has ordinary radii
    formula: >-
      is_ordinary_radius(r_seg, d_below_fillet, false)
      and (not given(r_small_seg) or is_ordinary_radius(r_small_seg, d_below_fillet, true))
    source: *ours

not_assessed:
  edges_of_touching_hubs:
    when: any(hub_touches_next and not given(d_groove), over=segment)
    keys: [axle.profile.*.groove_diameter]
    message: The stress at the edges of two hubs that touch
    help: The hubs have no groove between them, and the method has no factor for the stress at their edges.
  bore_step_notch:
    when: is_stepped
    message: The stress concentration at a step in the bore
    help: The method has no stress concentration factor for such a step, so it needs a separate analysis.

recorded: [fillet_is_ordinary]

bookkeeping: all
