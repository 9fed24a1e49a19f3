format: 1
within: ../axle

rules:
  section_on_axle:
    require: y_listed >= 0 and y_listed <= journal_spacing
    blame: y_listed
    message: The section is off the axle. Give a position from 0 to the journal spacing, from the left load plane.
  notch_against_larger:
    when: notch_listed != "none"
    require: D_listed >= d_listed
    message: The notch stands against a smaller diameter. Put the section on the thinner side of the transition.
  notch_is_named:
    when: given(r_listed) or given(D_listed)
    require: given(notch_listed)
    blame: d_listed
    message: The section has a radius or an adjacent diameter, but no notch. Add notch as fillet, groove or none.
