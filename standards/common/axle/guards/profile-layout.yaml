# It must be possible to machine the profile as it is described. The thresholds are railcalc's own.
format: 1
within: ../axle

inputs:
  on_wheel_hub:
    title: Gear mounted on the wheel hub
    help: >-
      Choose yes if this gear sits on the hub of a wheel, and not directly on the axle. Its position must then lie over
      the wheel seat.
    from: wheelset.unsprung.*.on_wheel_hub
    type: boolean

values:
  lies_over_wheel_seat:
    title: The unsprung mass is a gear over a wheel seat
    formula: >-
      given("axle.profile") and kind_i == "gear" and any(part_seg == "wheel_seat" and segment_carries_mass,
      over=segment)
    source: {at: the geometry, basis: derived}
  fillet_needs_length:
    title: Length that the fillet needs
    symbol: L_needed
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
    cases:
      - {when: is_grooved, formula: "arc_length(r_next, (d_shoulder - at_shoulder(d_groove, 0)) / 2)"}
      - {when: has_two_radii, formula: L_arcs}
      - {when: is_loaded and d_next > d_shoulder, formula: sqrt(h_step * (2 * r_next - h_step))}
      - otherwise: 0
  segment_spans_load_plane:
    title: A load plane passes through the segment
    formula: (y_start <= 0 and y_end > 0) or (y_start < 2 * b and y_end >= 2 * b)
    source: *geometry

rules:
  bore_is_the_widest:
    when: given(d_narrower)
    require: d_narrower <= d_bore
    message: >-
      The bore of this segment is larger than the bore of the axle. Give the largest diameter as the bore of the axle
      (axle.bore), and only narrower ones on the segments

contradictions:
  gear_is_where_it_sits:
    when: given("axle.profile") and given(on_wheel_hub)
    require: on_wheel_hub == lies_over_wheel_seat
    message: >-
      The position of the gear does not agree with how it is mounted: only a gear on the wheel hub lies over the wheel
      seat. Correct its position or its mounting (on_wheel_hub)
  fillets_fit_segment:
    require: sum(fillet_needs_length, over=end) <= L_seg
    message: The fillets are longer than the segment on which they lie. Make a radius smaller or the segment longer
  bearing_on_a_journal:
    when: segment_spans_load_plane
    require: part_seg == "journal" and fitted_seg
    message: >-
      The segment under the axle bearing is not a fitted journal. Change its part to "journal", and do not mark it as
      not fitted
  hub_is_fitted:
    when: given(D_hub)
    require: fitted_seg
    message: >-
      The segment has a hub, but it is marked as not fitted. Remove either the hub diameter (hub_diameter) or that mark
      (fitted)
  some_segment_has_the_bore:
    when: is_stepped
    require: any(bore_seg == d_bore, over=segment)
    message: >-
      Every segment has a narrower bore than the one given for the axle. Correct the largest bore (axle.bore), or leave
      the bore empty on the segments that have it

doubts:
  narrow_waist_is_a_groove:
    when: >-
      segment_is_narrow and (notch_seg != "groove" or (stretch_goes_on and next(notch_seg, over=segment) != "groove"))
    require: not segment_is_a_waist
    keys: [axle.profile.*.length, axle.profile.*.notch]
    message: >-
      The segment is thinner than its neighbours and shorter than half its diameter, so it acts as a groove. Change its
      notch to "groove"
  segment_seat_suits_wheel:
    when: part_seg == "wheel_seat" and not stretch_has_begun
    require: d_seg >= 0.08 * D_wheel and d_seg <= largest_usual_seat
    keys: [axle.profile.*.diameter, wheelset.wheel_diameter]
    message: >-
      The diameter of the wheel seat is outside the usual 0.08 to 0.36 times the wheel diameter (up to 0.5 on low-floor
      wagons). Check both diameters
  segment_diameter_suits_seat:
    when: any(is_loaded, over=end)
    require: d_seg >= 0.45 * thinnest_wheel_seat and d_seg <= 1.35 * thinnest_wheel_seat
    keys: [axle.profile.*.diameter]
    message: >-
      The diameter of the segment is outside the usual 0.45 to 1.35 times that of the wheel seat. Check both diameters
  segment_bearing_is_fitted:
    when: not fitted_seg and part_seg != "bearing_seat"
    require: not any(kind_i == "drive_bearing" and segment_carries_mass, over=unsprung)
    keys: [axle.profile.*.fitted, axle.profile.*.part]
    message: >-
      The segment lies under a drive bearing, but it does not count as fitted. Mark it as fitted, or for a plain bearing
      change its part to "bearing_seat"
  segment_seat_carries_something:
    when: part_seg in ("bearing_seat", "disc_seat") and not fitted_seg
    require: any(segment_carries_mass, over=unsprung)
    keys: [axle.profile.*.part]
    message: >-
      No disc or bearing is listed on this seat. List the part that it carries (wheelset.unsprung), or change its part
      to "body"
  hub_is_clear_of_the_wheel:
    when: given("axle.profile") and kind_i == "disc"
    require: not any(part_seg == "wheel_seat" and segment_carries_mass, over=segment)
    keys: [wheelset.unsprung.*.position]
    message: The disc lies on a wheel seat. Check that its position is measured from the left load plane
  fitted_seat_has_its_hub:
    when: has_pressed_hub and part_seg != "wheel_seat" and not stretch_has_begun
    require: any(segment_carries_mass and kind_i != "drive_bearing", over=unsprung)
    keys: [axle.profile.*.part, wheelset.unsprung]
    message: >-
      No listed disc or gear lies on this seat. Check whether one is missing or has a wrong position (wheelset.unsprung)
  taper_is_gentle:
    when: is_tapered
    require: abs(d_far - d_seg) <= L_seg / 5
    keys: [axle.profile.*.end_diameter]
    message: >-
      The taper acts as a shoulder whose stress concentration is not calculated, since its diameter changes by more than
      a fifth of its length. Describe it as a step with a radius

assumptions:
  gear_on_the_wheel:
    when: lies_over_wheel_seat and not given(on_wheel_hub)
    keys: [wheelset.unsprung.*.on_wheel_hub]
    message: The gear lies over a wheel seat, so it is assumed to sit on the wheel hub and not directly on the axle

results:
  - {value: on_wheel_hub, when: given(on_wheel_hub)}

bookkeeping: all

revisions:
  - since: 0.3.0
    of: [segment_bearing_is_fitted, listed_bearing_is_fitted, hub_is_clear_of_the_wheel]
    why: A bearing seat that is not fitted is a plain bearing, and a gear may sit on a wheel's hub.
  - since: 0.3.0
    of: [segment_is_narrow, segment_is_a_waist, segment_carries_mass, segment_ends_at_middle, fitted_seat_has_its_hub]
    why: A segment that is split in two is judged as a whole.
