format: 1
within: ./axle

values:
  y_first: {title: Left load plane, value: 0 mm, source: &drawing {at: drawing, basis: derived}}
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
  slice_to: {title: Other face of the section, formula: y + unit("12 mm"), unit: mm, source: *drawing}
  d_thinnest: {title: Smallest diameter of a section, formula: "min(d_new, over=section)", unit: mm, source: *drawing}

figures:
  axle_outline:
    title: The axle with its sections
    when: given("axle")
    to_scale: true
    layers:
      - {kind: blocks, x: drawn_from, to: drawn_to, y: d_seg, when: side == "left" or mirrored}
      # Without a profile the shape between the sections is not known, so a plain bar stands for it.
      - {kind: blocks, x: y_first, to: journal_spacing, y: d_thinnest, when: not given("axle.profile")}
      - {kind: blocks, x: slice_from, to: slice_to, y: d_new, when: not given("axle.profile")}
      - {kind: holes, x: y_first, to: journal_spacing, y: d_bore, when: d_bore > 0}
      - {kind: marks, x: y}
      - {kind: marks, x: y_wheel}
      - {kind: marks, x: y_load}
  axle_utilisation:
    title: Utilisation along the axle
    when: given("axle")
    layers:
      - {kind: utilisation, x: y}
