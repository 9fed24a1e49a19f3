format: 1
within: ../standard

contradictions:
  wagon_has_no_gear:
    require: not drive_parts and not any(part == "gear_seat", over=section)
    message: >-
      The axle has a gear, a gear seat or drive bearings, but the method covers only hauled wagons. Remove those parts,
      or use a method for powered axles
  notch_within_method:
    when: notch == "groove"
    require: groove_is_a_relief
    message: >-
      The method has no stress concentration factor, so it cannot assess a groove. Use EN 13103 instead (en-13103)

doubts:
  fillet_within_method:
    when: segment_has_fillet
    require: transition_is_ordinary
    keys: [axle.profile.*.radius, axle.profile]
    message: &sharp >-
      The radius is small for this diameter (less than a tenth of it), and the method has no stress concentration
      factor. Make the radius larger, or check the fillet by EN 13103
  listed_fillet_within_method:
    when: given("axle.sections") and notch_listed == "fillet"
    require: is_ordinary_radius(r_listed, d_listed, false)
    keys: [axle.sections.*.radius, axle.sections]
    message: *sharp
