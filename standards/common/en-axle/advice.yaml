format: 1
title: EN advice on the shape of an axle
uses: [common/axle/axle, ./shape]

values:
  d_body:
    title: Largest diameter of the body
    formula: max(d_new, over=section, where=part == "body")
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  d_journal:
    title: Largest diameter of a journal
    formula: max(d_new, over=section, where=part == "journal")
    unit: mm
    source: *geometry
  has_body: {title: Whether a section lies on the body, formula: 'any(part == "body", over=section)', source: *geometry}
  has_journal:
    title: Whether a section lies on a journal
    formula: 'any(part == "journal", over=section)'
    source: *geometry

advice:
  seat_ratio_new:
    when: part == "wheel_seat" and has_body
    require: d_new / d_body >= 1.15
    message: When new the wheel seat should be at least 1.15 times as thick as the body
    source: &shape {ref: cota-2008, at: §4.3.1, basis: printed}
  collar_radius:
    when: part == "collar" and notch == "fillet"
    require: r >= unit("25 mm")
    message: The radius from the collar to the wheel seat should be 25 mm, or as large as there is room for
    source: *shape
  collar_step:
    when: part == "collar" and has_journal
    require: d_new - d_journal >= unit("30 mm")
    message: The collar should be 30 mm thicker than the journal
    source: *shape
