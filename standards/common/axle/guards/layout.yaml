# What holds for any axle with outboard journals, however it is described. The thresholds of the doubts are ours.
format: 1
within: ../axle

values:
  section_from_end:
    title: Distance of the section from the nearer load plane
    formula: min(y, 2 * b - y)
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  thinnest_wheel_seat:
    title: Diameter of the wheel seat
    formula: min(d_new, over=section, where=part == "wheel_seat")
    unit: mm
    source: *geometry
  largest_usual_seat:
    title: Largest wheel seat that is usual for this wheel
    # Low-floor freight wagons run heavy axles on very small wheels.
    formula: (0.5 if given(vehicle_kind) and vehicle_kind in ("freight", "special") else 0.36) * D_wheel
    unit: mm
    source: {at: plausibility, basis: derived}

rules:
  some_section:
    when: given("axle.sections") or given("axle.profile")
    require: count(over=section) > 0
    message: The axle has no section to check. List one under axle.sections, or give axle.profile.
  wall_of_section:
    require: d_bore < d_listed - Delta_listed
    blame: d_listed
    message: The bore is as wide as the axle here. Make axle.bore smaller or the section thicker.

validity:
  every_part_has_a_section:
    when: given("axle.sections") or given("axle.profile")
    require: >-
      any(part == "journal", over=section) and any(part == "wheel_seat", over=section)
      and any(part == "body", over=section)
    message: The journal, the wheel seat and the body each need a section; add those missing, or give axle.profile
    source: *geometry

contradictions:
  part_in_place:
    when: given("axle") and part != "wheel_seat"
    require: (part in ("journal", "collar")) == (section_from_end < l)
    message: The part is on the wrong side of the wheel; correct its part, or its position from the left load plane
  wheel_seat_fitted:
    when: given("axle") and part in ("wheel_seat", "gear_seat")
    require: fitted
    message: A wheel seat or gear seat is always fitted; remove its key fitted
  wheel_passes_over_journal:
    when: given("axle") and part in ("journal", "collar")
    require: d_new <= thinnest_wheel_seat
    message: The wheel could not be pressed on over a journal or collar that is thicker than its seat; correct a diameter

doubts:
  journals_are_laden:
    when: given("axle")
    require: m1 * g / 2 >= unit("1 MPa") * min(d_new, over=section, where=part == "journal" and fitted)**2
    keys: [wheelset.journal_mass, payload.service_mass]
    message: The load is a small fraction of what journals of this size are made for; give the laden mass on both

not_assessed:
  sections_not_listed:
    when: given("axle.sections") and not given("axle.profile")
    message: The axle between the listed sections (axle.profile finds every critical one)

bookkeeping: all
