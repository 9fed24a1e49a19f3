format: 1
within: ../axle

values:
  y_first: {title: Left load plane, value: 0 mm, source: &drawing {rule_of: railcalc, at: drawing, basis: derived}}
  y_wheel: {title: Rolling circle, formula: l if side == "left" else b + s, unit: mm, source: *drawing}
  y_load: {title: Load plane, formula: 0 if side == "left" else 2 * b, unit: mm, source: *drawing}
  drawn_from:
    title: Position from the left load plane
    formula: y_start if side == "left" else 2 * b - y_start
    unit: mm
    source: *drawing
  drawn_to:
    title: Other end of the segment
    formula: y_end if side == "left" else 2 * b - y_end
    unit: mm
    source: *drawing
  slice_from: {title: Position from the left load plane, formula: y - unit("12 mm"), unit: mm, source: *drawing}
  slice_to: {title: Right end of the section's end stroke, formula: y + unit("12 mm"), unit: mm, source: *drawing}
  d_thinnest: {title: Smallest diameter of a section, formula: "min(d_new, over=section)", unit: mm, source: *drawing}
  y_right: {title: Position of the axle's right end, formula: y_left + L_axle, unit: mm, source: *drawing}
  y_probe: {title: Position from the left load plane, formula: y_first, unit: mm, source: *drawing}
  y_probed:
    title: Position on the entered profile
    formula: min(y_probe, 2 * b - y_probe) if mirrored else y_probe
    unit: mm
    source: *drawing
  into_fillet:
    title: Distance from the start of the fillet
    formula: L_foot - abs(y_probed - y_shoulder)
    unit: mm
    source: *drawing
  d_on_fillet:
    title: Diameter on the fillet
    unit: mm
    source: *drawing
    cases:
      - {when: not has_fillet or into_fillet <= 0, formula: 0}
      - when: has_two_radii and into_fillet > r_next * sin(theta_joint)
        formula: 2 * (a_small + sagitta(r_small, into_fillet - (r_next - r_small) * sin(theta_joint)))
      - otherwise: d_shoulder + 2 * sagitta(r_next, into_fillet)
  d_in_groove:
    title: Diameter in the groove
    formula: at_shoulder(d_groove, 0) + 2 * sagitta(r_next, abs(y_probed - y_shoulder)) if is_grooved else unlimited
    unit: mm
    source: *drawing
  d_outline:
    title: Diameter
    formula: >-
      first(min(max(diameter_at(y_probed), max(d_on_fillet, over=end)), min(d_in_groove, over=end)),
      over=segment, where=y_end + tiny >= y_probed)
    unit: mm
    source: *drawing
  bore_outline:
    title: Bore
    formula: first(bore_seg, over=segment, where=y_end + tiny >= y_probed)
    unit: mm
    source: *drawing
  drawn_middle: {title: Middle of the segment, formula: (drawn_from + drawn_to) / 2, unit: mm, source: *drawing}
  y_far_load: {title: Other load plane, formula: 2 * b - y_load, unit: mm, source: *drawing}
  y_far_wheel: {title: Other rolling circle, formula: 2 * b - y_wheel, unit: mm, source: *drawing}
  below_wheel: {title: Height of the rail, formula: -R, unit: mm, source: *drawing}
  above_axle: {title: Top of the axle, formula: d_thinnest / 2, unit: mm, source: *drawing}
  below_axle: {title: Underside of an unsprung mass, formula: -D_mass / 2, unit: mm, source: *drawing}
  # The case gives no shapes of wheels, discs and gears, so they are drawn as symbols.
  web_from: {title: Face of the wheel's web, formula: y_wheel - 0.015 * D_wheel, unit: mm, source: *drawing}
  web_to: {title: Other face of the wheel's web, formula: y_wheel + 0.015 * D_wheel, unit: mm, source: *drawing}
  rim_from: {title: Face of the rim, formula: y_wheel - unit("67 mm"), unit: mm, source: *drawing}
  rim_to: {title: Other face of the rim, formula: y_wheel + unit("67 mm"), unit: mm, source: *drawing}
  D_under_rim: {title: Diameter under the rim, formula: 0.87 * D_wheel, unit: mm, source: *drawing}
  mass_from: {title: Face of the unsprung mass, formula: y_i - unit("35 mm"), unit: mm, source: *drawing}
  mass_to: {title: Other face of the unsprung mass, formula: y_i + unit("35 mm"), unit: mm, source: *drawing}
  D_mass:
    title: Drawn diameter of the unsprung mass
    formula: 0.66 * D_wheel if given(kind_i) and kind_i in ("disc", "gear") else 2.1 * d_thinnest
    unit: mm
    source: *drawing
  y_plotted:
    title: Position from the left load plane
    # The two sections of a shoulder are set apart, so that a line through them keeps its order.
    formula: y + join(0, inwards, -inwards, 0, over=section)
    unit: mm
    source: *drawing
  inwards:
    title: Small shift into the segment
    formula: join(tiny if end == "start" else -tiny, 0, over=edge)
    unit: mm
    source: *drawing
  sketch_to:
    title: Distance from the axle's left end
    formula: cumsum(L_seg, over=segment)
    unit: mm
    source: *drawing
  sketch_from: {title: Distance from the axle's left end, formula: sketch_to - L_seg, unit: mm, source: *drawing}
  above_mass: {title: Top of an unsprung mass, formula: D_mass / 2, unit: mm, source: *drawing}
  above_section: {title: Top of the section, formula: d_new / 2, unit: mm, source: *drawing}
  is_labelled_half:
    title: The sizes are written on this half of the axle
    formula: side == "right" if mirrored else side == "left"
    source: *drawing
  y_near_start:
    title: Place of the first diameter of a taper
    formula: drawn_from + (drawn_to - drawn_from) * min(unit("80 mm") / L_seg, 0.2)
    unit: mm
    source: *drawing
  y_near_end:
    title: Place of the second diameter of a taper
    formula: drawn_from + drawn_to - y_near_start
    unit: mm
    source: *drawing
  is_bore_labelled:
    title: The bore is written at this segment
    source: *drawing
    cases:
      - {when: bore_seg == 0, formula: "false"}
      - {when: bore_seg == d_bore, formula: "L_seg == max(L_seg, over=segment, where=bore_seg == d_bore)"}
      # A narrower bore is labelled once, in its segment that is nearest to an end of the axle.
      - {when: y_start + y_end < 2 * b, formula: "bore_seg != previous(bore_seg, over=segment, otherwise=0)"}
      - otherwise: bore_seg != next(bore_seg, over=segment, otherwise=0)
  y_bore_label:
    title: Place of the bore's diameter
    formula: drawn_from + (drawn_to - drawn_from) * (0.25 if y_start + y_end < 2 * b else 0.75)
    unit: mm
    source: *drawing
  below_bore: {title: Underside of the segment's bore, formula: -bore_seg / 2, unit: mm, source: *drawing}
  below_plain_bore: {title: Underside of the bore, formula: -d_bore / 2, unit: mm, source: *drawing}
  y_on_fillet:
    title: Middle of the fillet
    formula: on_drawn_half(y_shoulder + (L_foot if end == "start" else -L_foot) / 2)
    unit: mm
    source: *drawing
  below_fillet:
    title: Underside of the fillet
    formula: -d_shoulder / 2 - sagitta(r_next, L_foot / 2)
    unit: mm
    source: *drawing
  y_on_small_arc:
    title: Middle of the fillet's smaller arc
    formula: on_drawn_half((y_joint + y_shoulder) / 2)
    unit: mm
    source: *drawing
  below_small_arc: {title: Underside of the smaller arc, formula: -d_joint / 2, unit: mm, source: *drawing}
  below_groove: {title: Underside of the groove, formula: -d_groove / 2, unit: mm, source: *drawing}

functions:
  on_drawn_half:
    title: Position on the left half, or its mirror image on the right half
    arguments: [position]
    formula: position if side == "left" else 2 * b - position
    source: *drawing
  sagitta:
    title: Height of an arc at a distance from its lowest point
    arguments: [radius, distance]
    formula: radius - sqrt(max(radius**2 - distance**2, 0))
    source: *drawing

figures:
  axle_alone:
    title: The axle
    when: given("axle")
    layers:
      - kind: body
        x: y_probe
        y: d_outline
        from: y_left
        until: y_right
        steps: [drawn_from, drawn_to]
        when: given("axle.profile")
      - {kind: cavity, x: y_probe, y: bore_outline, from: y_left, until: y_right, steps: [drawn_from], when: d_bore > 0}
      # Without a profile the shape between the sections is not known, so none is drawn.
      - kind: diameters
        title: Diameter of a checked section
        x: slice_from
        to: slice_to
        y: d_new
        when: not given("axle.profile")
      - {kind: holes, x: y_first, to: journal_spacing, y: d_bore, when: d_bore > 0 and not given("axle.profile")}
      - kind: centre_line
        title: Centre line (the case does not give the shape of the axle)
        x: y_first
        to: journal_spacing
        when: not given("axle.profile")
  wheelset:
    title: The wheelset
    onto: axle_alone
    layers:
      - {kind: blocks, x: web_from, to: web_to, y: D_under_rim, show: d_thinnest}
      - {kind: blocks, x: rim_from, to: rim_to, y: D_wheel, show: D_under_rim}
      - {kind: blocks, x: mass_from, to: mass_to, y: D_mass, show: d_thinnest}
      - {kind: blocks, x: drawn_from, to: drawn_to, y: D_hub, when: given(D_hub) and (side == "left" or mirrored)}
  axle_outline:
    title: The axle with its numbered sections, to scale, in mm. Wheels, discs and gears are drawn as symbols
    when: given("axle")
    to_scale: true
    cover: true
    onto: wheelset
    sketch: axle_sketch
    layers:
      - {kind: notes, x: drawn_middle, y: y_first, show: d_seg, prefix: Ø, when: is_labelled_half and not is_tapered}
      - {kind: notes, x: y_near_start, y: y_first, show: d_seg, prefix: Ø, when: is_labelled_half and is_tapered}
      - {kind: notes, x: y_near_end, y: y_first, show: d_far, prefix: Ø, when: is_labelled_half and is_tapered}
      - {kind: notes, x: drawn_to, y: y_first, show: d_groove, prefix: Ø, when: is_labelled_half and given(d_groove)}
      - kind: notes
        prefix: R
        pointing: up
        x: y_on_fillet
        y: below_fillet
        show: r_next
        when: is_labelled_half and has_fillet
      - kind: notes
        prefix: R
        pointing: up
        x: y_on_small_arc
        y: below_small_arc
        show: r_small
        when: is_labelled_half and has_fillet and has_two_radii
      - kind: notes
        prefix: R
        pointing: up
        x: drawn_to
        y: below_groove
        show: r_seg
        when: is_labelled_half and given(d_groove)
      - kind: notes
        title: Bore
        prefix: Ø
        pointing: up
        x: y_bore_label
        y: below_bore
        show: bore_seg
        when: is_labelled_half and is_bore_labelled
      - kind: notes
        title: Bore
        prefix: Ø
        pointing: up
        x: y_first
        y: below_plain_bore
        show: d_bore
        when: d_bore > 0 and not given("axle.profile")
      - {kind: marks, x: y, y: above_section, when: given("axle.profile")}
      - {kind: marks, x: y, y: above_section, show: d_new, prefix: Ø, when: not given("axle.profile")}
      - {kind: dimensions, x: drawn_from, to: drawn_to, show: L_seg, when: side == "left" or mirrored}
      - {kind: dimensions, x: y_wheel, to: y_far_wheel, show: contact_spacing, prefix: "2s = ", when: side == "left"}
      - {kind: dimensions, x: y_first, to: journal_spacing, prefix: "2b = "}
  axle_sketch:
    title: The segments entered so far, in mm, without their fillets
    to_scale: true
    layers:
      - {kind: blocks, x: sketch_from, to: sketch_to, y: d_seg}
      - {kind: dimensions, x: sketch_from, to: sketch_to, show: L_seg}
  axle_utilisation:
    title: Utilisation along the axle
    when: given("axle")
    beneath: axle_alone
    layers:
      - {kind: utilisation, x: y}

bookkeeping: all
