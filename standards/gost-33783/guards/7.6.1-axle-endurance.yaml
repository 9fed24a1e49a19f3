format: 1
within: ../7.6.1-axle-endurance
part: axle

rules:
  one_source_of_limits:
    require: not (given("gost.tested_limits") and given("gost.endurance"))
    blame: sigma_0
    message: >-
      The case gives both tested endurance limits and factors to calculate them. Keep either the tested limits
      (gost.tested_limits) or the factors (gost.endurance)

contradictions:
  notch_within_table:
    when: notch == "groove" and not tested_here and not given("gost.endurance")
    # This is railcalc's own rule. The section must still pass when the groove's whole notch factor is applied.
    require: >-
      groove_is_a_relief or (is_ordinary_radius(r, d_new, false) and Y <= 2
      and (n_combined if has_torque and between else n) / (1 + A * B) >= n_req)
    message: >-
      Table 4 has no endurance limit for a groove, and this groove is too sharp or too highly stressed to use the table.
      Give the factors to calculate the limit (gost.endurance), or a tested limit for a listed section (endurance_limit)
    source: {rule_of: railcalc, ref: gost-33783, at: table 4, basis: printed}

doubts:
  fillet_within_table:
    when: segment_has_fillet and not given("gost.endurance")
    require: transition_is_ordinary
    keys: [axle.profile.*.radius, axle.profile]
    message: &sharp >-
      Table 4 is for ordinary fillets, and this radius is under a tenth of the diameter. Check the radius, or give the
      factors to calculate the endurance limit (gost.endurance)
  listed_fillet_within_table:
    when: >-
      given("axle.sections") and notch_listed == "fillet" and not given(sigma_D_listed) and not given("gost.endurance")
    require: is_ordinary_radius(r_listed, d_listed, false)
    keys: [axle.sections.*.radius, axle.sections]
    message: *sharp

departures:
  endurance_of_the_case:
    when: given("gost.tested_limits") or given("gost.endurance")
    keys: [gost.tested_limits, gost.endurance]
    message: The case gives its own endurance limits for the axle, or factors to calculate them, in place of table 4
  endurance_of_a_section:
    when: given(sigma_D_listed)
    keys: [axle.sections.*.endurance_limit]
    message: The case gives its own endurance limit for a section, in place of table 4

revisions:
  - since: 0.3.0
    of: [notch_within_table]
    why: A well-rounded groove may use table 4 if the section still passes with the whole notch factor of the groove.
