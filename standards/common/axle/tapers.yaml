# Segments whose diameter changes evenly along them.
# The moment is convex along a taper, and the section modulus lies above its tangent. So between two checked points the
# stress stays below that at one of them, once both are thinned by 3·δ²/(8·d), where δ is their step in diameter.
format: 1
within: ./axle

axes:
  slice: 1..23

inputs:
  d_far:
    title: Diameter at the right end of a taper
    from: axle.profile.*.end_diameter
    unit: mm
    above: 0
    usual: 40..400
    usual_ratio: {to: d_seg, range: 0.6..1.6}

functions:
  diameter_at:
    title: Diameter at a position on the segment
    arguments: [position]
    formula: d_seg + (d_far - d_seg) * (position - y_start) / L_seg if is_tapered else d_seg
    source: &geometry {at: geometry, basis: derived}

values:
  is_tapered: {title: Whether the segment is a taper, formula: given(d_far), source: *geometry}
  d_right: {title: Diameter at the segment's right end, formula: d_far if is_tapered else d_seg, unit: mm, source: *geometry}
  d_thin:
    title: Smallest diameter of the segment
    formula: min(d_seg, d_far) if is_tapered else d_seg
    unit: mm
    source: *geometry
  n_slices:
    title: Slices of the taper, each of about 3 % in diameter
    formula: min(max(ceil(abs(d_far - d_seg) / (0.03 * d_thin)), 1), 24)
    source: &slices {at: a choice of this implementation, basis: derived}
  delta_seg:
    title: Diameter taken off a taper's sections, to cover what lies between them
    formula: 3 * ((d_far - d_seg) / n_slices)**2 / (8 * (d_thin - Delta_seg)) if is_tapered else 0
    unit: mm
    source: *slices
  delta_taper:
    title: Diameter taken off on a taper, to cover what lies between its sections
    symbol: delta
    formula: >-
      join(0, join(delta_seg, delta_seg, over=edge), join(delta_seg, delta_seg, over=edge),
      first(delta_seg, over=segment, where=reaches), over=section)
    unit: mm
    source: *slices

bookkeeping: [is_tapered, d_right, d_thin]
