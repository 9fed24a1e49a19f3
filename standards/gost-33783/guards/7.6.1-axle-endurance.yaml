format: 1
within: ../7.6.1-axle-endurance
part: axle

rules:
  one_source_of_limits:
    require: not (given("gost.tested_limits") and given("gost.endurance"))
    blame: sigma_0
    message: The endurance limits are given both from tests and for calculation. Keep one of the two blocks.

contradictions:
  notch_within_table:
    when: notch == "groove" and not tested_here and not given("gost.endurance")
    # The margin is ours: the section must hold with the whole of the groove's notch factor on top of the table's limit.
    require: >-
      groove_is_a_relief or (is_ordinary_radius(r, d_new, false) and Y <= 2
      and (n_combined if has_torque and between else n) / (1 + A * B) >= n_req)
    message: Table 4 knows no groove, and the margin here does not cover its notch; give gost.endurance, or the section's own endurance_limit
    source: {ref: gost-33783, at: table 4, basis: printed}

doubts:
  fillet_within_table:
    when: segment_has_fillet and not given("gost.endurance")
    require: transition_is_ordinary
    keys: [axle.profile.*.radius, axle.profile]
    message: &sharp >-
      Table 4 is for ordinary fillets, and this radius is under a tenth of the diameter; gost.endurance allows for it
  listed_fillet_within_table:
    when: given("axle.sections") and notch_listed == "fillet" and not given(sigma_D_listed) and not given("gost.endurance")
    require: is_ordinary_radius(r_listed, d_listed, false)
    keys: [axle.sections.*.radius, axle.sections]
    message: *sharp

departures:
  endurance_of_the_case:
    when: given("gost.tested_limits") or given("gost.endurance")
    keys: [gost.tested_limits, gost.endurance]
    message: The case's own endurance limits or factors replace table 4
  endurance_of_a_section:
    when: given(sigma_D_listed)
    keys: [axle.sections.*.endurance_limit]
    message: The section's own endurance limit replaces table 4

revisions:
  - since: 0.3.0
    of: [notch_within_table]
    why: A well-rounded groove passes on table 4 where its margin covers the whole of its notch factor.
