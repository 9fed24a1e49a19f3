# What is true of any axle with outboard journals, however it is described. The thresholds are railcalc's own.
format: 1
within: ../axle

values:
  section_from_end:
    title: Distance of the section from the nearer load plane
    symbol: y_near
    formula: min(y, 2 * b - y)
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  thinnest_wheel_seat:
    title: Smallest diameter of a wheel seat
    symbol: d_seat
    formula: min(d_new, over=section, where=part == "wheel_seat")
    unit: mm
    source: *geometry
  largest_usual_seat:
    title: Largest wheel seat diameter that is usual for this wheel
    symbol: d_seat_max
    # Low-floor freight wagons run heavy axles on very small wheels.
    formula: (0.5 if given(vehicle_kind) and vehicle_kind in ("freight", "special") else 0.36) * D_wheel
    unit: mm
    source: {rule_of: railcalc, basis: derived}

rules:
  some_section:
    when: given("axle.sections") or given("axle.profile")
    require: count(over=section) > 0
    message: >-
      The axle has no section to check. List the sections (axle.sections), or give the axle profile (axle.profile)
  wall_of_section:
    require: d_bore < d_listed - Delta_listed
    blame: d_listed
    message: >-
      The bore is at least as large as the diameter of this section at its repair limit. Correct the diameter or the
      bore (axle.bore)

validity:
  every_part_has_a_section:
    when: given("axle.sections") or given("axle.profile")
    require: >-
      any(part == "journal", over=section) and any(part == "wheel_seat", over=section)
      and any(part == "body", over=section)
    message: >-
      The journal, the wheel seat and the body each need at least one section, and one of them has none. Add the missing
      sections (axle.sections), or give the axle profile (axle.profile)
    source: *geometry

contradictions:
  part_in_place:
    when: given("axle") and part != "wheel_seat"
    require: (part in ("journal", "collar")) == (section_from_end < l)
    message: >-
      The section is on the wrong side of the wheel: journals and collars lie outside the wheels, and the body and the
      other seats between them. Correct its part, or its position from the left load plane
  wheel_seat_fitted:
    when: given("axle") and part in ("wheel_seat", "gear_seat")
    require: fitted
    message: A wheel seat or gear seat is marked as not fitted, but it always carries a hub. Remove that entry (fitted)
  wheel_passes_over_journal:
    when: given("axle") and part in ("journal", "collar")
    require: d_new <= thinnest_wheel_seat
    message: >-
      The journal or collar is thicker than the wheel seat, so the wheel could not be pressed on. Correct one of the
      diameters

doubts:
  journals_are_laden:
    when: given("axle")
    require: m1 >= 2 * unit("1 MPa") * min(d_new, over=section, where=part == "journal" and fitted)**2 / g
    keys: [wheelset.journal_mass, payload.service_mass]
    message: >-
      The mass on the journals is below the least that is plausible for journals of this diameter. Check that the mass
      is the laden mass on both journals together

not_assessed:
  sections_not_listed:
    when: given("axle.sections") and not given("axle.profile")
    message: The axle between the listed sections
    help: To have it checked, describe the whole profile (axle.profile).

bookkeeping: all

revisions:
  - since: 0.5.0
    of: [journals_are_laden]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
