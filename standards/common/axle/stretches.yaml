# A stretch is a run of segments with one part and one diameter. A designer may split it, as for a step in the bore,
# and the verdict must not depend on that.
format: 1
within: ./axle

values:
  stretch_goes_on:
    title: Whether the next segment goes on with the same part and diameter
    formula: >-
      next(d_seg, over=segment, otherwise=0) == d_right and next(part_seg, over=segment) == part_seg
      and next(fitted_seg, over=segment) == fitted_seg and not given(d_groove)
      and not is_tapered and not next(is_tapered, over=segment)
    source: &geometry {at: geometry, basis: derived}
  stretch_has_begun:
    title: Whether the segment goes on from the one before
    formula: previous(stretch_goes_on, over=segment, otherwise=false)
    source: *geometry
  stretch_start:
    title: Left end of the stretch
    recurrence: {over: segment, first: y_start, next: stretch_start if stretch_goes_on else y_end}
    unit: mm
    source: *geometry
  stretch_end:
    title: Right end of the stretch
    recurrence: {over: segment, by: -segment_number, first: y_end, next: stretch_end if stretch_has_begun else y_start}
    unit: mm
    source: *geometry
  stretch_rises_at_end:
    title: 1 where the axle gets thicker to the right of the stretch, and otherwise 0
    recurrence:
      over: segment
      by: -segment_number
      first: 0
      next: stretch_rises_at_end if stretch_has_begun else 1 if d_seg > previous(d_right, over=segment, otherwise=0) else 0
    source: *geometry
  segment_number: {title: Number of the segment, formula: "cumsum(1, over=segment)", source: *geometry}
  segment_ends_at_middle:
    title: Whether the segment goes on in its mirror image
    formula: mirrored and stretch_end >= b - tiny
    source: *geometry
  segment_is_a_waist:
    title: Whether the segment begins a stretch that is thinner than both of its neighbours
    formula: previous(d_right, over=segment, otherwise=0) > d_seg and (segment_ends_at_middle or stretch_rises_at_end == 1)
    source: *geometry
  segment_carries_mass:
    title: Whether the unsprung mass lies on the segment
    formula: stretch_start <= y_drawn and y_drawn <= stretch_end
    source: *geometry
  segment_is_narrow:
    title: Whether the segment is shorter than half its diameter
    formula: (2 if segment_ends_at_middle else 1) * (stretch_end - stretch_start) < d_seg / 2
    source: *geometry

bookkeeping: all
