format: 1
within: ../axle

rules:
  section_on_axle:
    require: y_listed >= 0 and y_listed <= journal_spacing
    blame: y_listed
    message: >-
      The section does not lie between the two load planes. Measure its position from the left load plane (the middle of
      the left axle bearing)
  notch_against_larger:
    when: notch_listed != "none"
    require: D_listed >= d_listed
    message: >-
      The diameter beside the notch is smaller than the section's own. Put the section on the thinner side of the
      transition
  notch_is_named:
    when: given(r_listed) or given(D_listed)
    require: given(notch_listed)
    blame: d_listed
    message: >-
      The section has a notch radius or a larger diameter beside it, but its kind of notch is not given. Choose fillet,
      groove or none (notch)
