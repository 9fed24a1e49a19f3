# The listed sections must agree with the wheels, discs and gears. The permitted distances are railcalc's own. They are
# fractions of the section's diameter, because a hub is about as long as the diameter of its seat.
format: 1
within: ../axle

values:
  listed_from_end:
    title: Distance of the listed section from the nearer load plane
    symbol: y_near
    formula: min(y_listed, 2 * b - y_listed)
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  listed_from_mass:
    title: Distance of the listed section from the unsprung mass
    symbol: Δy
    formula: abs(y_listed - y_i)
    unit: mm
    source: *geometry
  listed_is_its_seat:
    title: The listed section is the kind of seat that the unsprung mass needs
    formula: (part_listed == "disc_seat" and kind_i == "disc") or (part_listed == "gear_seat" and kind_i == "gear")
    source: *geometry

contradictions:
  only_a_seat_under_the_wheel:
    when: given("axle.sections") and part_listed != "wheel_seat"
    require: >-
      abs(listed_from_end - l) > 0.15 * d_listed and not any(
      part == "wheel_seat" and (y < b) == (y_listed < b)
      and min(section_from_end, l) < listed_from_end < max(section_from_end, l), over=section)
    message: >-
      The section is not a wheel seat, but its distance from the rolling circle puts it under the wheel hub. Change its
      part to "wheel_seat", or correct its position
  fitted_under_a_hub:
    when: given("axle.sections") and not fitted_listed
    require: not any(listed_from_mass <= 0.15 * d_listed, over=unsprung, where=kind_i in ("disc", "gear"))
    message: >-
      The section lies under a disc or a gear, but it does not count as fitted. Describe it as a fitted seat, or correct
      its position
  notch_is_not_switched_off:
    when: given(r_listed) or given(D_listed)
    require: notch_listed != "none"
    message: >-
      The section has a notch radius or a larger diameter beside it, but its notch is "none". Choose fillet or groove,
      or remove the radius and the larger diameter
  notch_has_a_step:
    when: given(D_listed) and notch_listed != "none"
    require: D_listed > d_listed
    message: >-
      The diameter beside the notch is not larger than the section's own. Give the larger diameter (adjacent_diameter),
      which beside a seat is the outer diameter of the hub

doubts:
  listed_seat_at_wheel:
    when: given("axle.sections") and part_listed == "wheel_seat"
    require: abs(listed_from_end - l) <= d_listed
    keys: [axle.sections.*.position]
    message: >-
      This section of the wheel seat is more than its own diameter away from the rolling circle. Check that its position
      is measured from the left load plane
  listed_seat_at_its_hub:
    when: given("axle.sections") and any(listed_is_its_seat, over=unsprung)
    require: min(listed_from_mass, over=unsprung, where=listed_is_its_seat) <= d_listed
    keys: [axle.sections.*.position]
    message: >-
      This section of the seat is more than its own diameter away from its disc or gear. Check that both positions are
      measured from the left load plane
  listed_seat_is_occupied:
    when: given("axle.sections") and part_listed == "disc_seat"
    require: fitted_listed
    keys: [axle.sections.*.fitted]
    message: >-
      The disc seat is marked as not fitted, so it gets the higher limit of a free surface. Check that no disc is
      pressed onto it
  listed_journal_reaches_its_end:
    when: given("axle.sections") and not given("axle.profile") and part_listed == "journal"
    require: max(section_from_end, over=section, where=part == "journal") >= 0.3 * d_listed
    keys: [axle.sections.*.position]
    message: >-
      No section of the journal is near its inner end, since the innermost is less than 0.3 diameters from the load
      plane. Add a section there, or check the positions
  listed_journal_bears:
    when: given("axle.sections") and part_listed == "journal"
    require: any(part == "journal" and fitted, over=section)
    keys: [axle.sections.*.fitted]
    message: >-
      No section of the journal is marked as fitted, so the seat of the axle bearing is not checked as a fitted seat.
      Add a fitted section under the bearing
  listed_collar_inside_journal:
    when: given("axle.sections") and part_listed == "collar"
    require: listed_from_end >= max(section_from_end, over=section, where=part == "journal")
    keys: [axle.sections.*.position]
    message: The collar lies nearer to the load plane than a section of the journal. Check the positions of both
  listed_seat_suits_wheel:
    when: given("axle.sections") and part_listed == "wheel_seat"
    require: d_listed >= 0.08 * D_wheel and d_listed <= largest_usual_seat
    keys: [axle.sections.*.diameter, wheelset.wheel_diameter]
    message: >-
      The diameter of the wheel seat is outside the usual 0.08 to 0.36 times the wheel diameter (up to 0.5 on low-floor
      wagons). Check both diameters
  listed_diameter_suits_seat:
    when: given("axle.sections")
    require: d_listed >= 0.45 * thinnest_wheel_seat and d_listed <= 1.35 * thinnest_wheel_seat
    keys: [axle.sections.*.diameter]
    message: >-
      The diameter of the section is outside the usual 0.45 to 1.35 times that of the wheel seat. Check both diameters
  listed_bearing_is_fitted:
    when: given("axle.sections") and not fitted_listed and part_listed != "bearing_seat"
    require: not any(listed_from_mass <= 0.15 * d_listed, over=unsprung, where=kind_i == "drive_bearing")
    keys: [axle.sections.*.fitted, axle.sections.*.part]
    message: >-
      The section lies under a drive bearing, but it does not count as fitted. Mark it as fitted, or for a plain bearing
      change its part to "bearing_seat"
  listed_bearing_seat_has_a_bearing:
    when: given("axle.sections") and part_listed == "bearing_seat" and not fitted_listed
    require: any(kind_i == "drive_bearing" and listed_from_mass <= d_listed, over=unsprung)
    keys: [axle.sections.*.part]
    message: >-
      No drive bearing is listed on this bearing seat. List the bearing (wheelset.unsprung), or change the part to
      "body"

not_assessed:
  seat_not_listed:
    when: >-
      given("axle.sections") and not given("axle.profile") and (not given(kind_i) or kind_i in ("disc", "gear"))
      and not any(fitted_listed and part_listed != "wheel_seat" and listed_from_mass <= 0.6 * d_listed, over=listed)
    message: The seat of a disc or gear
    help: To have it checked, list a fitted section on that seat (axle.sections).

bookkeeping: all

revisions:
  - since: 0.5.0
    of: [listed_bearing_is_fitted, fitted_under_a_hub]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
