# axle.bore is the widest bore, so a formula that uses only that diameter is on the safe side. A segment may have a
# narrower bore.
format: 1
within: ./axle

inputs:
  d_narrower:
    title: Narrower bore in the segment
    help: >-
      The bore diameter in this segment, if it is smaller than the largest bore of the axle (axle.bore). Otherwise leave
      it out. If the bore has a step inside a segment, split the segment there.
    symbol: d′_seg
    from: axle.profile.*.bore
    unit: mm
    at_least: 0
    usual: [0, 10..200]

values:
  bore_seg:
    title: Bore diameter of the segment
    symbol: d′
    formula: d_narrower if given(d_narrower) else d_bore
    unit: mm
    source: &geometry {at: the geometry, basis: derived}
  is_stepped:
    title: The bore is stepped
    formula: any(given(d_narrower), over=segment)
    source: *geometry
  touches_section:
    title: The segment reaches the section
    formula: y_start - tiny <= (min(y, 2 * b - y) if mirrored else y) <= y_end + tiny
    source: *geometry
  d_inner:
    title: Bore diameter at the section
    symbol: d′
    unit: mm
    source: *geometry
    cases:
      # On a step the wider bore counts.
      - {when: is_stepped, formula: "max(bore_seg, over=segment, where=touches_section)"}
      - otherwise: d_bore
  is_on_bore_step:
    title: The bore has a step at the section
    formula: is_stepped and min(bore_seg, over=segment, where=touches_section) < d_inner
    source: *geometry

bookkeeping: all
