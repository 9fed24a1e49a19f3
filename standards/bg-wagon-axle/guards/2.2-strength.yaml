format: 1
within: ../standard

contradictions:
  wagon_has_no_gear:
    require: not drive_parts and not any(part == "gear_seat", over=section)
    message: The axle has a gear, a gear seat or drive bearings, but the method covers hauled wagons only
  notch_within_method:
    when: notch == "groove"
    require: groove_is_a_relief
    message: The method has no notch factor, so it cannot judge a groove; use en-13103

doubts:
  fillet_within_method:
    when: segment_has_fillet
    require: transition_is_ordinary
    keys: [axle.profile.*.radius, axle.profile]
    message: &sharp The method has no notch factor, and this radius is under a tenth of the diameter
  listed_fillet_within_method:
    when: given("axle.sections") and notch_listed == "fillet"
    require: is_ordinary_radius(r_listed, d_listed, false)
    keys: [axle.sections.*.radius, axle.sections]
    message: *sharp
