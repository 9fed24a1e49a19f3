# axle.bore is the widest bore, so a formula that uses only that one is conservative. A segment may have a narrower one.
format: 1
within: ./axle

inputs:
  d_narrower:
    title: Bore of the segment, where it is narrower than axle.bore
    from: axle.profile.*.bore
    unit: mm
    at_least: 0
    usual: [0, 10..200]

values:
  bore_seg:
    title: Bore of the segment
    symbol: d′
    formula: d_narrower if given(d_narrower) else d_bore
    unit: mm
    source: &geometry {at: geometry, basis: derived}
  is_stepped:
    title: Whether the bore is stepped
    formula: any(given(d_narrower), over=segment)
    source: *geometry
  touches_section:
    title: Whether the segment reaches the section
    formula: y_start - tiny <= (min(y, 2 * b - y) if mirrored else y) <= y_end + tiny
    source: *geometry
  d_inner:
    title: Bore at the section
    symbol: d′
    unit: mm
    source: *geometry
    cases:
      # On a step the wider bore counts.
      - {when: is_stepped, formula: "max(bore_seg, over=segment, where=touches_section)"}
      - otherwise: d_bore
  is_on_bore_step:
    title: Whether the bore steps at the section
    formula: is_stepped and min(bore_seg, over=segment, where=touches_section) < d_inner
    source: *geometry

bookkeeping: all
