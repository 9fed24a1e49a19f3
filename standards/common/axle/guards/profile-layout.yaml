# Whether a profile can be machined as it is described. The thresholds of the doubts are ours.
format: 1
within: ../axle

inputs:
  on_wheel_hub:
    title: Whether the gear sits on a wheel's hub, and not on the axle
    from: wheelset.unsprung.*.on_wheel_hub
    type: boolean

values:
  lies_over_wheel_seat:
    title: Whether the unsprung mass is a gear over a wheel seat
    formula: given("axle.profile") and kind_i == "gear" and any(part_seg == "wheel_seat" and segment_carries_mass, over=segment)
    source: {at: geometry, basis: derived}
  fillet_needs_length:
    title: Length that the fillet needs
    unit: mm
    source: &geometry {at: geometry, basis: derived}
    cases:
      - {when: is_grooved, formula: "arc_length(r_next, (d_shoulder - at_shoulder(d_groove, 0)) / 2)"}
      - {when: has_two_radii, formula: L_arcs}
      - {when: is_loaded and d_next > d_shoulder, formula: sqrt(h_step * (2 * r_next - h_step))}
      - otherwise: 0
  segment_spans_load_plane:
    title: Whether a load plane passes through the segment
    formula: (y_start <= 0 and y_end > 0) or (y_start < 2 * b and y_end >= 2 * b)
    source: *geometry

rules:
  bore_is_the_widest:
    when: given(d_narrower)
    require: d_narrower <= d_bore
    message: The segment's bore is wider than axle.bore. Give the widest as axle.bore, and narrower ones on their segments.

contradictions:
  gear_is_where_it_sits:
    when: given("axle.profile") and given(on_wheel_hub)
    require: on_wheel_hub == lies_over_wheel_seat
    message: A gear on a wheel's hub lies over the wheel seat, and any other needs a seat of its own; correct its position
  fillets_fit_segment:
    require: sum(fillet_needs_length, over=end) <= L_seg
    message: The fillets need more length than their segment has; make the radius smaller or the segment longer
  bearing_on_a_journal:
    when: segment_spans_load_plane
    require: part_seg == "journal" and fitted_seg
    message: The segment under the bearing must be a fitted journal; correct its part or fitted
  hub_is_fitted:
    when: given(D_hub)
    require: fitted_seg
    message: The segment has a hub, but is not fitted; remove hub_diameter or fitted
  some_segment_has_the_bore:
    when: is_stepped
    require: any(bore_seg == d_bore, over=segment)
    message: No segment has the bore that axle.bore gives; leave a segment's bore empty where it is that one

doubts:
  narrow_waist_is_a_groove:
    when: segment_is_narrow and (notch_seg != "groove" or (stretch_goes_on and next(notch_seg, over=segment) != "groove"))
    require: not segment_is_a_waist
    keys: [axle.profile.*.length, axle.profile.*.notch]
    message: A thinner segment that is shorter than half its diameter acts as a groove; write its notch as groove
  segment_seat_suits_wheel:
    when: part_seg == "wheel_seat" and not stretch_has_begun
    require: d_seg >= 0.08 * D_wheel and d_seg <= largest_usual_seat
    keys: [axle.profile.*.diameter, wheelset.wheel_diameter]
    message: A wheel seat is usually 0.08 to 0.36 of the wheel's diameter, and up to 0.5 on low-floor wagons
  segment_diameter_suits_seat:
    when: any(is_loaded, over=end)
    require: d_seg >= 0.45 * thinnest_wheel_seat and d_seg <= 1.35 * thinnest_wheel_seat
    keys: [axle.profile.*.diameter]
    message: A segment is usually 0.45 to 1.35 times as thick as the wheel seat, so one of the two may be wrong
  segment_bearing_is_fitted:
    when: not fitted_seg and part_seg != "bearing_seat"
    require: not any(kind_i == "drive_bearing" and segment_carries_mass, over=unsprung)
    keys: [axle.profile.*.fitted, axle.profile.*.part]
    message: The segment lies under a drive bearing and is not fitted; for a plain bearing, write its part as bearing_seat
  segment_seat_carries_something:
    when: part_seg in ("bearing_seat", "disc_seat") and not fitted_seg
    require: any(segment_carries_mass, over=unsprung)
    keys: [axle.profile.*.part]
    message: A seat with nothing on it is part of the body
  hub_is_clear_of_the_wheel:
    when: given("axle.profile") and kind_i == "disc"
    require: not any(part_seg == "wheel_seat" and segment_carries_mass, over=segment)
    keys: [wheelset.unsprung.*.position]
    message: The disc lies on a wheel seat; its position runs from the left journal's load plane
  fitted_seat_has_its_hub:
    when: has_pressed_hub and part_seg != "wheel_seat" and not stretch_has_begun
    require: any(segment_carries_mass and kind_i != "drive_bearing", over=unsprung)
    keys: [axle.profile.*.part, wheelset.unsprung]
    message: No disc or gear under wheelset.unsprung lies on this seat, so one is missing or misplaced
  taper_is_gentle:
    when: is_tapered
    require: abs(d_far - d_seg) <= L_seg / 5
    keys: [axle.profile.*.end_diameter]
    message: A taper steeper than 1 in 5 on the diameter acts as a shoulder, and gets no notch factor; describe it as a step

assumptions:
  gear_on_the_wheel:
    when: lies_over_wheel_seat and not given(on_wheel_hub)
    keys: [wheelset.unsprung.*.on_wheel_hub]
    message: The gear lies over a wheel seat, so it is taken to sit on the wheel's hub, and not on the axle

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
