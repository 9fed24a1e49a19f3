# A stretch is a series of segments with the same part and diameter. A designer may split one segment into several, for
# example at a step in the bore, and that must not change the verdict.
format: 1
within: ./axle

values:
  stretch_goes_on:
    title: The next segment has the same part and diameter
    formula: >-
      next(d_seg, over=segment, otherwise=0) == d_right and next(part_seg, over=segment) == part_seg
      and next(fitted_seg, over=segment) == fitted_seg and not given(d_groove)
      and not is_tapered and not next(is_tapered, over=segment)
    source: &geometry {at: the geometry, basis: derived}
  stretch_has_begun:
    title: The previous segment has the same part and diameter
    formula: previous(stretch_goes_on, over=segment, otherwise=false)
    source: *geometry
  stretch_start:
    title: Left end of the segments with the same part and diameter
    symbol: y_a
    recurrence: {over: segment, first: y_start, next: stretch_start if stretch_goes_on else y_end}
    unit: mm
    source: *geometry
  stretch_end:
    title: Right end of the segments with the same part and diameter
    symbol: y_b
    recurrence: {over: segment, by: -segment_number, first: y_end, next: stretch_end if stretch_has_begun else y_start}
    unit: mm
    source: *geometry
  stretch_rises_at_end:
    title: Indicator that the axle gets thicker to the right of these segments (1 or 0)
    symbol: i_rise
    recurrence:
      over: segment
      by: -segment_number
      first: 0
      next: >-
        stretch_rises_at_end if stretch_has_begun else 1 if d_seg > previous(d_right, over=segment, otherwise=0) else 0
    source: *geometry
  segment_number: {title: Number of the segment, symbol: i_seg, formula: "cumsum(1, over=segment)", source: *geometry}
  segment_ends_at_middle:
    title: The segment continues in its mirror image
    formula: mirrored and stretch_end >= b - tiny
    source: *geometry
  segment_is_a_waist:
    title: The axle is thicker on both sides of the segment
    formula: >-
      previous(d_right, over=segment, otherwise=0) > d_seg and (segment_ends_at_middle or stretch_rises_at_end == 1)
    source: *geometry
  segment_carries_mass:
    title: The unsprung mass lies on the segment
    formula: stretch_start <= y_drawn and y_drawn <= stretch_end
    source: *geometry
  segment_is_narrow:
    title: The segment is shorter than half its diameter
    formula: (2 if segment_ends_at_middle else 1) * (stretch_end - stretch_start) < d_seg / 2
    source: *geometry

bookkeeping: all
