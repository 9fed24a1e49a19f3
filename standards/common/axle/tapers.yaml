# A taper is a segment whose diameter changes evenly along its length. It is checked at several points. Along it the
# moment is convex, and the section modulus lies above its tangent. So the stress between two points stays below the
# stress at one of them, if both diameters are reduced by 3·δ²/(8·d). Here δ is the difference between the two
# diameters.
format: 1
within: ./axle

axes:
  slice: {title: Point on the taper, numbers: 1..23}

inputs:
  d_far:
    title: Diameter at the right end of a taper
    help: >-
      For a tapered segment, give the diameter of the new axle at the right end of the segment. Leave it out for a
      cylindrical segment.
    symbol: d_end
    from: axle.profile.*.end_diameter
    unit: mm
    above: 0
    usual: 40..400
    usual_ratio: {to: d_seg, range: 0.6..1.6}

functions:
  diameter_at:
    title: Diameter at a position on the segment
    symbol: d_at
    arguments: [position]
    formula: d_seg + (d_far - d_seg) * (position - y_start) / L_seg if is_tapered else d_seg
    source: &geometry {at: the geometry, basis: derived}

values:
  is_tapered: {title: The segment is a taper, formula: given(d_far), source: *geometry}
  d_right:
    title: Diameter at the right end of the segment
    formula: d_far if is_tapered else d_seg
    unit: mm
    source: *geometry
  d_thin:
    title: Smallest diameter of the segment
    symbol: d_min
    formula: min(d_seg, d_far) if is_tapered else d_seg
    unit: mm
    source: *geometry
  n_slices:
    title: Number of intervals on the taper, each about 3 % in diameter
    symbol: n_taper
    formula: min(max(ceil(abs(d_far - d_seg) / (0.03 * d_thin)), 1), 24)
    source: &slices {rule_of: railcalc, basis: derived}
  delta_seg:
    title: Reduction of the taper's diameter, to cover the stress between the checked points
    formula: 3 * ((d_far - d_seg) / n_slices)**2 / (8 * (d_thin - Delta_seg)) if is_tapered else 0
    unit: mm
    source: *slices
  delta_taper:
    title: Reduction of the diameter on a taper, to cover the stress between the checked points
    symbol: delta
    formula: >-
      join(0, join(delta_seg, delta_seg, over=edge), join(delta_seg, delta_seg, over=edge),
      first(delta_seg, over=segment, where=reaches), over=section)
    unit: mm
    source: *slices

bookkeeping: [is_tapered, d_right, d_thin]
