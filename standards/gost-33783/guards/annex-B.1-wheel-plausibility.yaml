# What the model of a wheel does not cover, and where the wheel must agree with the rest of the case.
# The margins are railcalc's own.
format: 1
uses: [../annex-B.1-wheel-model]

values:
  rim_thickness:
    title: Thickness of the new rim or tyre under the rolling circle
    symbol: h_rim
    formula: >-
      r_tread_new - max(r_passing, over=vertex, where=spans_rolling_circle and r_passing < r_tread_new,
      otherwise=min(r_new_vertex, over=vertex, where=runs_on_rail))
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  is_under_rim_edge:
    title: The point lies under the outer edge of the tread
    symbol: under the tread's edge
    formula: >-
      runs_on_rail and not is_on_tread and r_new_vertex > 0.7 * r_tread_new and x_vertex >= x_rim_outer - unit("15 mm")
    source: *geometry
  rim_edge_thickness:
    title: Thickness of the new rim at its outer face, measured from the rolling circle
    symbol: h_edge
    formula: r_tread_new - min(r_new_vertex, over=vertex, where=is_under_rim_edge, otherwise=0)
    unit: mm
    source: *geometry
  is_on_tyre_seat:
    title: The point of the wheel centre lies on the tyre's seat
    symbol: on the tyre's seat
    formula: abs(r_corner - first(r_tyre_corner, over=tyre_corner)) <= unit("0.01 mm")
    source: *geometry

rules:
  wear_leaves_a_rim:
    when: from_outline and given(tread_wear) and any(spans_rolling_circle, over=vertex)
    require: tread_wear < rim_thickness
    blame: tread_wear
    message: The wear is deeper than the rim or tyre is thick. Give the wear on the radius, not on the diameter
  tyre_on_a_centre:
    require: from_outline or not has_tyre_outline
    message: The tyre has an outline, but its wheel centre has none. Add the outline of the wheel centre (wheel.outline)
  tyre_outline_or_bands:
    when: has_tyre_outline
    require: not given("tyre.contact")
    message: >-
      The tyre has both an outline and contact pressures from another calculation. Keep either the outline
      (tyre.outline) or the pressures (tyre.contact)
  wear_leaves_an_edge:
    when: >-
      from_outline and given(tread_wear) and any(spans_rolling_circle, over=vertex) and tread_wear < rim_thickness and
      any(is_under_rim_edge, over=vertex)
    require: >-
      tread_wear < rim_edge_thickness - r_tread_new + max(r_new_vertex, over=vertex, where=is_on_tread and x_vertex >=
      x_rim_outer - unit("15 mm"))
    blame: tread_wear
    message: >-
      The wear is deeper than the rim or tyre is thick at its outer face. Give the wear on the radius, not on the
      diameter

validity:
  tread_is_not_braked:
    when: from_outline
    require: >-
      not given("tyre.braking") and not (given(brake_type) and brake_type in ("blocks_one_side", "blocks_both_sides"))
      and not any(brake_type_k in ("blocks_one_side", "blocks_both_sides"), over=listed_brake)
    message: >-
      Brake blocks heat this wheel (7.4), and railcalc's finite-element model has no thermal stress. In place of the
      outline, give stresses from your own analysis that includes it (wheel.points)
    source: &run {ref: gost-33783, at: §7.5.2, basis: derived}
  web_carries_no_discs:
    when: from_outline
    require: >-
      not (given(brake_type) and brake_type == "wheel_discs")
      and not any(brake_type_k == "wheel_discs", over=listed_brake)
    message: >-
      Brake discs on this wheel heat it (7.4.1) and need bolt holes in its web, and railcalc's finite-element model has
      neither. In place of the outline, give stresses from your own analysis that includes both (wheel.points)
    source: {rule_of: railcalc, ref: gost-33783, at: §7.4.1, basis: printed}
  spin_is_negligible:
    when: from_outline and given(V)
    require: V <= V_spin
    message: >-
      Above 250 km/h the centrifugal force must be included (3.41), and railcalc's finite-element model has none. In
      place of the outline, give stresses from your own analysis that includes it (wheel.points)
    source: {rule_of: railcalc, ref: gost-33783, at: §3.41, basis: printed}
  tyre_is_in_the_model:
    when: from_outline and not has_tyre_outline
    require: >-
      not given("tyre") and not (given(wheel_type) and wheel_type not in ("solid", "solid_machined", "solid_peened"))
    message: >-
      The wheel has a tyre, whose fit stresses the web, but the tyre is not in the model. Give the outline of the wheel
      centre alone (wheel.outline), and add that of the tyre (tyre.outline)
    source: *run
  rim_is_under_the_tread:
    when: from_outline and given(tread_wear)
    require: any(is_under_rim_edge, over=vertex)
    message: >-
      The rim is so thin that railcalc cannot tell it from the tread. Give the worn outline itself, and set the wear to
      0 mm (wheel.wear)
    source: *geometry

contradictions:
  force_is_on_the_flange:
    when: from_outline
    require: >-
      r_flange >= r_tread_new + unit("2 mm") and x_rim_face + unit("8 mm") <= x_flange < x_rolling
      and any(runs_on_rail and x_vertex < x_flange and r_new_vertex >= r_flange + unit("2 mm"), over=vertex)
    message: >-
      By its radius or axial position, the contact point is not on the side of the flange that faces the rail, between
      the inner face and the rolling circle. Correct its position (wheel.flange_contact)
  solid_wheel_has_no_tyre:
    when: has_tyre_outline and given(wheel_type)
    require: wheel_type not in ("solid", "solid_machined", "solid_peened")
    message: The wheel has a tyre, but its type is that of a solid wheel. Choose a cast or rolled centre (wheel.type)
  fit_is_as_drawn:
    when: fit_by_model
    require: >-
      abs(L_fit - L_hub_seat) <= unit("0.5 mm") and Delta_fit == Delta_hub and d_fit_bore == d_shaft_bore
      and E_fit == E_wheel
    message: >-
      The press fit has a different length, interference, bore or elastic modulus from the wheel. Remove these values
      from the fit (press_fit), so that those of the wheel are used
  tyre_is_as_drawn:
    when: from_outline and has_tyre_outline
    require: abs(D_1 - 2 * first(r_tyre_corner, over=tyre_corner)) <= unit("0.5 mm")
    message: >-
      The tyre's seat diameter differs from the bore of its outline by more than 0.5 mm. Remove the seat diameter
      (tyre.seat_diameter), so that the outline gives it

doubts:
  outline_starts_at_rim_face:
    when: from_outline
    require: abs(x_rim_face) <= unit("2 mm")
    keys: [wheel.outline, tyre.outline]
    message: >-
      The rim's inner face is not at the axial position 0. Check that the outline, the rolling circle and the flange
      contact are all measured from that face
  corner_is_in_millimetres:
    # Points of a curve may lie this near the rim's inner face, but a corner with a fillet seldom does.
    when: from_outline and given(fillet_corner) and fillet_corner > 0
    require: x_corner == 0 or abs(x_corner) >= unit("0.45 mm")
    keys: [wheel.outline.*.x]
    message: >-
      This corner is less than 0.45 mm from the rim's inner face. Check that its position was not entered in metres
  rim_is_thick_enough:
    when: from_outline
    # Where the web stands under the rolling circle, only the rim's edge shows how much of it is left.
    require: >-
      all(rim_thickness - wear_now >= unit("20 mm") and rim_edge_thickness - wear_now >= unit("10 mm"), over=wear_state)
    keys: [wheel.outline, tyre.outline, wheel.wear]
    message: >-
      Less than 20 mm of rim or tyre is left under the rolling circle, or less than 10 mm at the outer face. Check the
      outline and the wear, because railcalc does not check the strength of the rim or tyre itself
  tyre_sits_on_centre:
    when: from_outline and has_tyre_outline
    require: >-
      min(x_tyre_corner, over=tyre_corner) <= min(x_corner, over=wheel_corner, where=is_on_tyre_seat) <= x_rolling
      <= max(x_corner, over=wheel_corner, where=is_on_tyre_seat) <= max(x_tyre_corner, over=tyre_corner)
    keys: [wheel.outline, tyre.outline]
    message: >-
      By its axial positions, the seat of the wheel centre projects beyond the tyre, or is not under the rolling circle.
      Measure both outlines from the same origin
  other_fit_is_not_the_hub:
    when: from_outline and given(d_fit) and not given(M_gear) and not fit_by_model
    require: abs(d_fit - 2 * r_hub_bore) > 0.2 * r_hub_bore
    keys: [press_fit.diameter]
    message: >-
      The wheel's own fit is not checked, since the diameter of the fit differs from the hub's bore, although by at most
      10 %. If you mean the wheel's fit, leave the diameter out
  outline_as_wheelset:
    when: from_outline and given(D_wheel)
    require: 0.98 * D_wheel <= 2 * r_tread_new <= 1.15 * D_wheel
    keys: [wheel.outline, wheelset.wheel_diameter]
    message: >-
      The diameter of the outline's rolling circle is outside 0.98 to 1.15 times the wheel diameter of the wheelset.
      Check the outline and the diameter (wheelset.wheel_diameter)
  hub_as_axle:
    when: from_outline and given("axle")
    require: any(abs(d_new - 2 * r_hub_bore) <= unit("1 mm"), over=section, where=part == "wheel_seat")
    keys: [wheel.outline]
    message: The hub's bore differs from the diameter of the axle's wheel seat. Check both against the drawings
  shaft_bore_as_axle:
    when: from_outline and given(d_shaft_bore)
    require: d_shaft_bore >= d_bore
    keys: [wheel.axle_bore]
    message: The bore under the wheel is smaller than the axle's bore. Leave it out to use the axle's
  vertical_force_as_axle:
    when: from_outline and given(S_run) and given("axle")
    require: S_run >= 0.99 * S_wheel
    keys: [wheel.vertical_force]
    message: >-
      The vertical force on the wheel is below the one calculated from the axle's loads. Leave it out to use the
      calculated force
  lateral_force_as_axle:
    when: from_outline and given(Y_run) and given("axle")
    require: Y_run >= 0.99 * Y_rail
    keys: [wheel.lateral_force]
    message: >-
      The lateral force on the flange is below the one calculated from the axle's loads. Leave it out to use the
      calculated force
  vertical_force_as_wheelset:
    when: from_outline and given(S_run) and given(m1)
    require: S_run >= m1 * g / 2
    keys: [wheel.vertical_force]
    message: >-
      The vertical force on the wheel is below the static load of one journal. Check that it includes the dynamic loads
  rim_displacement_as_run:
    when: from_outline and given(w_rim)
    require: w_rim / w_rim_run >= 1
    keys: [rim.displacement]
    message: >-
      The given displacement of the rim, divided by the one calculated from the wheel's outline, is less than 1. Leave
      it out to use the calculated one
  slip_force_as_run:
    when: fit_by_model and given(F_slip)
    require: F_slip <= pi * d_fit * L_fit * p_fit * f_fit
    keys: [press_fit.slip_force]
    message: >-
      The given slip force is above the one calculated from the wheel's outline. Leave it out to use the calculated one

not_assessed:
  plasticity:
    when: from_outline
    message: Plastic strain in the wheel and its fits (7.5.2, 7.10.2)
    help: The finite-element model is elastic, which gives the same result as long as nothing yields.
  rim_strength:
    when: from_outline
    message: Strength of the rim or tyre itself under the rail's forces
    help: Only the web and the fits are checked, because the model applies each force at one point.
  worn_wheel:
    when: from_outline and not given(tread_wear)
    keys: [wheel.wear]
    message: The wheel worn to its limit (annex Б)
    help: To have it checked, give the greatest wear of the tread (wheel.wear).
  highest_interference:
    when: from_outline and not given(Delta_hub_max)
    keys: [wheel.max_interference]
    message: The hub and the web at the highest interference
    help: To have them checked, give the highest interference (wheel.max_interference).
  shaft_yield:
    when: from_outline and not shaft_yield_is_known
    keys: [wheel.axle_yield_strength]
    message: Yield of the axle under the hub
    help: To have it checked, give the axle's yield strength (wheel.axle_yield_strength).
  own_press_fit:
    when: from_outline and given("press_fit") and not fit_by_model
    message: The press fit of the wheel itself (7.10)
    help: The case describes the fit of another part. Check the wheel's fit in a second case.

assumptions:
  shaft_is_solid:
    when: from_outline and not given("axle") and not given(d_shaft_bore)
    keys: [wheel.axle_bore]
    message: The axle under the wheel is assumed to be solid

intended:
  omissions:
    wheel_type: Without a tyre's outline the wheel is solid, and its type is needed unless its limit was tested.
  reversals:
    rim_narrowing: &dished On a dished web the vertical and the lateral force bend it in opposite directions.
    rim_widening: *dished
    S_run: *dished

bookkeeping: [is_under_rim_edge, is_on_tyre_seat]

revisions:
  - since: 0.3.0
    of: [web_carries_no_discs, spin_is_negligible]
    why: A wheel that is given by its outline cannot pass with brake discs on its web, or above 250 km/h.
  - since: 0.3.0
    of: [rim_is_thick_enough]
    why: A rim that is worn thin must be confirmed, even where the web lies under the rolling circle.
  - since: 0.5.0
    of: [rim_displacement_as_run]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
  - since: 0.5.0
    of: [wear_leaves_an_edge]
    why: Wear that cuts through the rim's outer edge is reported as a mistake in the wear.
