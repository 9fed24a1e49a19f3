# What a wheel from its outline leaves open, and where it must agree with the rest of the case. The margins are ours.
format: 1
uses: [../annex-B.1-wheel-model]

values:
  rim_thickness:
    title: Thickness of the new rim or tyre under the rolling circle
    formula: >-
      r_tread_new - max(r_passing, over=vertex, where=spans_rolling_circle and r_passing < r_tread_new,
      otherwise=min(r_new_vertex, over=vertex, where=runs_on_rail))
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  is_under_rim_edge:
    title: Whether the corner lies under the outer edge of the tread
    formula: >-
      runs_on_rail and not is_on_tread and r_new_vertex > 0.7 * r_tread_new and x_vertex >= x_rim_outer - unit("15 mm")
    source: *geometry
  rim_edge_thickness:
    title: Height of the new rolling circle above the foot of the rim's outer face
    formula: r_tread_new - min(r_new_vertex, over=vertex, where=is_under_rim_edge, otherwise=0)
    unit: mm
    source: *geometry
  is_on_tyre_seat:
    title: Whether the corner of the centre lies at the tyre's bore
    formula: abs(r_corner - first(r_tyre_corner, over=tyre_corner)) <= unit("0.01 mm")
    source: *geometry

rules:
  wear_leaves_a_rim:
    when: from_outline and given(tread_wear) and any(spans_rolling_circle, over=vertex)
    require: tread_wear < rim_thickness
    blame: tread_wear
    message: The wear is deeper than the rim or tyre is thick. Give it on the radius.
  tyre_on_a_centre:
    require: from_outline or not has_tyre_outline
    message: A tyre's outline needs that of its wheel centre. Add wheel.outline.
  tyre_outline_or_bands:
    when: has_tyre_outline
    require: not given("tyre.contact")
    message: The tyre has both an outline and pressures from elsewhere. Keep tyre.outline or tyre.contact.

validity:
  tread_is_not_braked:
    when: from_outline
    require: >-
      not given("tyre.braking") and not (given(brake_type) and brake_type in ("blocks_one_side", "blocks_both_sides"))
      and not any(brake_type_k in ("blocks_one_side", "blocks_both_sides"), over=listed_brake)
    message: Blocks heat this wheel, and the run has no thermal stress (7.4); give wheel.points from a run that has
    source: &run {ref: gost-33783, at: §7.5.2, basis: derived}
  web_carries_no_discs:
    when: from_outline
    require: >-
      not (given(brake_type) and brake_type == "wheel_discs") and not any(brake_type_k == "wheel_discs", over=listed_brake)
    message: >-
      Brake discs on this wheel heat it (7.4.1) and need bolt holes in its web, and the run has neither; give
      wheel.points from a run that has both
    source: {ref: gost-33783, at: §7.4.1, basis: printed}
  spin_is_negligible:
    when: from_outline and given(V)
    require: V <= V_spin
    message: >-
      Above 250 km/h the centrifugal force counts (3.41), and the run has none; give wheel.points from a run that has it
    source: {ref: gost-33783, at: §3.41, basis: printed}
  tyre_is_in_the_model:
    when: from_outline and not has_tyre_outline
    require: not given("tyre") and not (given(wheel_type) and wheel_type not in ("solid", "solid_machined", "solid_peened"))
    message: The wheel has a tyre, whose fit stresses the web; give wheel.outline as the centre's, and add tyre.outline
    source: *run
  rim_is_under_the_tread:
    when: from_outline and given(tread_wear)
    require: any(is_under_rim_edge, over=vertex)
    message: The rim is too thin to be told from its tread; give the worn outline itself, with wheel.wear 0 mm
    source: *geometry

contradictions:
  force_is_on_the_flange:
    when: from_outline
    require: >-
      r_flange >= r_tread_new + unit("2 mm") and x_rim_face + unit("8 mm") <= x_flange < x_rolling
      and any(runs_on_rail and x_vertex < x_flange and r_new_vertex >= r_flange + unit("2 mm"), over=vertex)
    message: wheel.flange_contact is not on the flange's running side, between the inner face and the rolling circle
  solid_wheel_has_no_tyre:
    when: has_tyre_outline and given(wheel_type)
    require: wheel_type not in ("solid", "solid_machined", "solid_peened")
    message: The wheel has a tyre, but wheel.type is that of a solid wheel
  fit_is_as_drawn:
    when: fit_by_model
    require: >-
      abs(L_fit - L_hub_seat) <= unit("0.5 mm") and Delta_fit == Delta_hub and d_fit_bore == d_shaft_bore
      and E_fit == E_wheel
    message: press_fit gives another length, interference, bore or modulus than the wheel; remove them there
  tyre_is_as_drawn:
    when: from_outline and has_tyre_outline
    require: abs(D_1 - 2 * first(r_tyre_corner, over=tyre_corner)) <= unit("0.5 mm")
    message: tyre.seat_diameter is not that of tyre.outline; remove it

doubts:
  outline_starts_at_rim_face:
    when: from_outline
    require: abs(x_rim_face) <= unit("2 mm")
    keys: [wheel.outline, tyre.outline]
    message: The rim's inner face is not at x = 0, from which the rolling circle and the flange contact are measured
  corner_is_in_millimetres:
    # Points of a curve may lie this near the rim's inner face, but a corner with a fillet seldom does.
    when: from_outline and given(fillet_corner) and fillet_corner > 0
    require: x_corner == 0 or abs(x_corner) >= unit("0.45 mm")
    keys: [wheel.outline.*.x]
    message: The corner is less than 0.45 mm from x = 0, so its place may be in metres
  rim_is_thick_enough:
    when: from_outline
    # Where the web stands under the rolling circle, only the rim's edge shows how much of it is left.
    require: >-
      all(rim_thickness - wear_now >= unit("20 mm") and rim_edge_thickness - wear_now >= unit("10 mm"), over=wear_state)
    keys: [wheel.outline, tyre.outline, wheel.wear]
    message: >-
      Less than 20 mm of rim or tyre are left under the rolling circle, or less than 10 mm at the outer face, and their own
      strength is not assessed
  tyre_sits_on_centre:
    when: from_outline and has_tyre_outline
    require: >-
      min(x_tyre_corner, over=tyre_corner) <= min(x_corner, over=wheel_corner, where=is_on_tyre_seat) <= x_rolling
      <= max(x_corner, over=wheel_corner, where=is_on_tyre_seat) <= max(x_tyre_corner, over=tyre_corner)
    keys: [wheel.outline, tyre.outline]
    message: The centre's seat stands out beside the tyre, or is not under the rolling circle; draw both from one origin
  other_fit_is_not_the_hub:
    when: from_outline and given(d_fit) and not given(M_gear) and not fit_by_model
    require: abs(d_fit - 2 * r_hub_bore) > 0.2 * r_hub_bore
    keys: [press_fit.diameter]
    message: The diameter is near the hub's bore but not equal to it, so the wheel's own fit is not checked
  outline_as_wheelset:
    when: from_outline and given(D_wheel)
    require: 0.98 * D_wheel <= 2 * r_tread_new <= 1.15 * D_wheel
    keys: [wheel.outline, wheelset.wheel_diameter]
    message: The outline's rolling circle is not that of wheelset.wheel_diameter, new or worn
  hub_as_axle:
    when: from_outline and given("axle")
    require: any(abs(d_new - 2 * r_hub_bore) <= unit("1 mm"), over=section, where=part == "wheel_seat")
    keys: [wheel.outline]
    message: The hub's bore is not the diameter of the axle's wheel seat
  shaft_bore_as_axle:
    when: from_outline and given(d_shaft_bore)
    require: d_shaft_bore >= d_bore
    keys: [wheel.axle_bore]
    message: The bore under the wheel is smaller than the axle's
  vertical_force_as_axle:
    when: from_outline and given(S_run) and given("axle")
    require: S_run >= 0.99 * S_wheel
    keys: [wheel.vertical_force]
    message: The force is below that which the axle's loads give
  lateral_force_as_axle:
    when: from_outline and given(Y_run) and given("axle")
    require: Y_run >= 0.99 * Y_rail
    keys: [wheel.lateral_force]
    message: The force is below that which the axle's loads give
  vertical_force_as_wheelset:
    when: from_outline and given(S_run) and given(m1)
    require: S_run >= m1 * g / 2
    keys: [wheel.vertical_force]
    message: The force is below the static load of one journal
  rim_displacement_as_run:
    when: from_outline and given(w_rim)
    require: w_rim * w_rim_run >= w_rim_run**2
    keys: [rim.displacement]
    message: The displacement is smaller than that of the run on wheel.outline, or of the other sign
  slip_force_as_run:
    when: fit_by_model and given(F_slip)
    require: F_slip <= pi * d_fit * L_fit * p_fit * f_fit
    keys: [press_fit.slip_force]
    message: The slip force is above that of the run on wheel.outline

not_assessed:
  plasticity:
    when: from_outline
    message: Plastic strain (7.5.2, 7.10.2); the run is elastic, which is the same below yield
  rim_strength:
    when: from_outline
    message: The strength of the rim or tyre itself under the rail's forces; only the web and the fits are assessed
  worn_wheel:
    when: from_outline and not given(tread_wear)
    keys: [wheel.wear]
    message: The wheel worn to its limit (annex Б), which follows from wheel.wear
  highest_interference:
    when: from_outline and not given(Delta_hub_max)
    keys: [wheel.max_interference]
    message: The hub and the web at the highest interference, which follow from wheel.max_interference
  shaft_yield:
    when: from_outline and not shaft_yield_is_known
    keys: [wheel.axle_yield_strength]
    message: Yield of the axle under the hub, which follows from wheel.axle_yield_strength
  own_press_fit:
    when: from_outline and given("press_fit") and not fit_by_model
    message: The wheel's own press fit, since press_fit describes another

assumptions:
  shaft_is_solid:
    when: from_outline and not given("axle") and not given(d_shaft_bore)
    keys: [wheel.axle_bore]
    message: The axle under the wheel is taken to be solid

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
    why: A wheel from its outline gets no pass with brake discs on its web, or above 250 km/h.
  - since: 0.3.0
    of: [rim_is_thick_enough]
    why: A rim that is worn thin is doubted also where the web stands under the rolling circle.
