# Whether the listed sections agree with the wheels, discs and gears. The distances allowed are ours, and are shares
# of the section's diameter: a hub is about as long as its seat is thick.
format: 1
within: ../axle

values:
  listed_from_end:
    title: Distance of the listed section from the nearer load plane
    formula: min(y_listed, 2 * b - y_listed)
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  listed_from_mass:
    title: Distance of the listed section from the unsprung mass
    formula: abs(y_listed - y_i)
    unit: mm
    source: *geometry
  listed_is_its_seat:
    title: Whether the listed section is the kind of seat that the unsprung mass needs
    formula: (part_listed == "disc_seat" and kind_i == "disc") or (part_listed == "gear_seat" and kind_i == "gear")
    source: *geometry

contradictions:
  only_a_seat_under_the_wheel:
    when: given("axle.sections") and part_listed != "wheel_seat"
    require: >-
      abs(listed_from_end - l) > 0.15 * d_listed and not any(
      part == "wheel_seat" and (y < b) == (y_listed < b)
      and min(section_from_end, l) < listed_from_end < max(section_from_end, l), over=section)
    message: The section lies under the wheel's hub; make its part wheel_seat, or correct its position
  fitted_under_a_hub:
    when: given("axle.sections") and not fitted_listed
    require: all(listed_from_mass > 0.15 * d_listed, over=unsprung, where=kind_i in ("disc", "gear"))
    message: The section lies under a disc or a gear, so it is a fitted seat; correct its part, fitted or position
  notch_is_not_switched_off:
    when: given(r_listed) or given(D_listed)
    require: notch_listed != "none"
    message: The section has a radius or an adjacent diameter, but its notch is none; name the notch, or remove them
  notch_has_a_step:
    when: given(D_listed) and notch_listed != "none"
    require: D_listed > d_listed
    message: The notch rises to its own diameter; give the larger one as adjacent_diameter, beside a seat the hub's

doubts:
  listed_seat_at_wheel:
    when: given("axle.sections") and part_listed == "wheel_seat"
    require: abs(listed_from_end - l) <= d_listed
    keys: [axle.sections.*.position]
    message: The wheel seat is further from the rolling circle than its own diameter
  listed_seat_at_its_hub:
    when: given("axle.sections") and any(listed_is_its_seat, over=unsprung)
    require: min(listed_from_mass, over=unsprung, where=listed_is_its_seat) <= d_listed
    keys: [axle.sections.*.position]
    message: The seat is further from its disc or gear than its own diameter
  listed_seat_is_occupied:
    when: given("axle.sections") and part_listed == "disc_seat"
    require: fitted_listed
    keys: [axle.sections.*.fitted]
    message: A disc seat that is not fitted gets the higher limit of a free surface
  listed_journal_reaches_its_end:
    when: given("axle.sections") and not given("axle.profile") and part_listed == "journal"
    require: max(section_from_end, over=section, where=part == "journal") >= 0.3 * d_listed
    keys: [axle.sections.*.position]
    message: No section of the journal is near its inner end, where the moment is highest
  listed_journal_bears:
    when: given("axle.sections") and part_listed == "journal"
    require: any(part == "journal" and fitted, over=section)
    keys: [axle.sections.*.fitted]
    message: No section of the journal is fitted, so the bearing's seat is not checked as one
  listed_collar_inside_journal:
    when: given("axle.sections") and part_listed == "collar"
    require: listed_from_end >= max(section_from_end, over=section, where=part == "journal")
    keys: [axle.sections.*.position]
    message: The collar lies nearer to the load plane than a section of the journal
  listed_seat_suits_wheel:
    when: given("axle.sections") and part_listed == "wheel_seat"
    require: d_listed >= 0.08 * D_wheel and d_listed <= largest_usual_seat
    keys: [axle.sections.*.diameter, wheelset.wheel_diameter]
    message: A wheel seat is usually 0.08 to 0.36 of the wheel's diameter, and up to 0.5 on low-floor wagons
  listed_diameter_suits_seat:
    when: given("axle.sections")
    require: d_listed >= 0.45 * thinnest_wheel_seat and d_listed <= 1.35 * thinnest_wheel_seat
    keys: [axle.sections.*.diameter]
    message: A section is usually 0.45 to 1.35 times as thick as the wheel seat, so one of the two may be wrong
  listed_bearing_is_fitted:
    when: given("axle.sections") and not fitted_listed and part_listed != "bearing_seat"
    require: all(listed_from_mass > 0.15 * d_listed, over=unsprung, where=kind_i == "drive_bearing")
    keys: [axle.sections.*.fitted, axle.sections.*.part]
    message: The section lies under a drive bearing and is not fitted; for a plain bearing, write its part as bearing_seat
  listed_bearing_seat_has_a_bearing:
    when: given("axle.sections") and part_listed == "bearing_seat" and not fitted_listed
    require: any(kind_i == "drive_bearing" and listed_from_mass <= d_listed, over=unsprung)
    keys: [axle.sections.*.part]
    message: A bearing seat with no bearing on it is part of the body

not_assessed:
  seat_not_listed:
    when: >-
      given("axle.sections") and not given("axle.profile") and (not given(kind_i) or kind_i in ("disc", "gear"))
      and not any(fitted_listed and part_listed != "wheel_seat" and listed_from_mass <= 0.6 * d_listed, over=listed)
    message: The seat of a disc or gear that has no fitted section among axle.sections

bookkeeping: all
