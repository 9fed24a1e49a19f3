format: 1
title: EN advice on the shape of an axle
uses: [common/axle/axle, ./06-shape, ./guards/07-advice]

inputs:
  bearing_overlap:
    title: Overhang of the bearing ring
    help: >-
      The length by which the inner ring of the axle bearing projects over the relief groove of the journal, from the
      assembly drawing. It is only compared with the recommended 2 to 3 mm.
    symbol: o_bearing
    from: axle.bearing_overlap
    unit: mm
    usual: [-20..-0.2, 0, 0.2..20]
  relief_depth:
    title: Depth of the journal's relief groove
    help: >-
      The depth of the relief groove at the inner end of the journal, below the journal's surface. It is only compared
      with the recommended 0.1 to 0.2 mm, and does not change any stress.
    symbol: t_relief
    from: axle.relief_depth
    unit: mm
    at_least: 0
    usual: [0, 0.02..3]

values:
  d_body:
    title: Largest diameter of the body
    formula: max(d_new, over=section, where=part == "body" and not is_in_a_notch)
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  d_journal:
    title: Largest diameter of a journal
    formula: max(d_new, over=section, where=part == "journal")
    unit: mm
    source: *geometry
  has_body: {title: A section lies on the body, formula: 'any(part == "body", over=section)', source: *geometry}
  has_journal:
    title: A section lies on a journal
    formula: 'any(part == "journal", over=section)'
    source: *geometry

advice:
  seat_ratio_new:
    when: part == "wheel_seat" and has_body
    require: d_new / (body_beside(y) if any(section_is_body, over=section) else d_body) >= 1.15
    message: The diameter of the new wheel seat should be at least 1.15 times that of the body
    source: &shape {ref: cota-2008, at: §4.3.1, basis: printed}
  collar_radius:
    when: part == "collar" and notch == "fillet" and not is_in_a_notch
    require: r >= unit("25 mm")
    message: >-
      The radius from the collar to the wheel seat should be 25 mm. If there is no room for that, make it as large as
      possible
    source: *shape
  collar_step:
    when: part == "collar" and has_journal
    require: d_new - d_journal >= unit("30 mm")
    message: The diameter of the collar should be 30 mm larger than that of the journal
    source: *shape
  bearing_overlaps_relief:
    when: given(bearing_overlap)
    require: unit("2 mm") <= bearing_overlap <= unit("3 mm")
    message: The bearing ring should overhang the relief groove of the journal by 2 to 3 mm
    source: &journal {ref: bonatrans-thesis, at: §6.1, basis: printed}
  relief_is_shallow:
    when: given(relief_depth)
    require: unit("0.1 mm") <= relief_depth <= unit("0.2 mm")
    message: The relief groove of the journal should be 0.1 to 0.2 mm deep
    source: *journal

results:
  - {value: bearing_overlap, when: given(bearing_overlap)}
  - {value: relief_depth, when: given(relief_depth)}

result_tables:
  journal_table:
    title: Bearing overlap and relief groove of the journal
    columns: [bearing_overlap, relief_depth]

revisions:
  - since: 0.3.0
    of: [seat_ratio_new]
    why: The wheel seat is compared with the body next to it. A relief groove does not count as the body.

recorded: [d_body, has_journal]

bookkeeping: all
