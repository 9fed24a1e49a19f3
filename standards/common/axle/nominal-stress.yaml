# For limits that are set against the stress without a notch factor, and so hold only for ordinary transitions.
# The thresholds are ours.
format: 1
title: The transitions for which a limit on the nominal stress holds
uses: [./axle]

values:
  groove_is_a_relief:
    title: Whether the groove is the shallow relief at the end of a journal
    formula: >-
      part == "journal" and join(given(r_listed) and given(D_listed), true, true, true, over=section)
      and r >= 0.2 * d_new and D <= 1.3 * d_new
    source: &ours {at: plausibility, basis: derived}
  fillet_is_ordinary:
    title: Whether the fillet's radius is at least a tenth of the diameter, or the smaller of two at least 0.06
    formula: r >= (0.06 if is_in_a_notch else 0.1) * d_new
    source: *ours

not_assessed:
  bore_step_notch: {when: is_stepped, message: The notch of a step in the bore}

bookkeeping: all
