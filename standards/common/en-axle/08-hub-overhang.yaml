# The worst-case tolerance chain for the overhang of the wheel hub over its seat. The letters are those of the source.
format: 1
title: The overhang of a wheel hub
uses: [common/wheelset/wheelset, ./guards/08-hub-overhang]
part: hub_overhang

parts:
  hub_overhang:
    title: Hub overhang
    help: To have it checked, give the tolerances of the hub and its seat (axle.overhang).
    block: axle.overhang

axes:
  link: {title: Dimension, from: axle.overhang, absent: optional}
  hub_end: {title: Hub end, labels: [inner, outer]}

blocks:
  axle.overhang:
    title: Tolerance chain of the hub overhang
    help: List the eight dimensions that decide how far the wheel hub projects beyond each end of its seat.

labels:
  back_to_back: back-to-back distance
  seat_inner: shoulder to the inner end of the seat
  seat_outer: shoulder to the outer end of the seat
  inner_radius: radius of the hub's inner edge
  outer_radius: radius of the hub's outer edge
  inner: on the inner side
  outer: on the outer side

inputs:
  link_name:
    title: Dimension in the tolerance chain
    help: >-
      Give each of the eight dimensions once. The hub offset runs outward from the back of the wheel to the inner face
      of the hub, and the two radii are those of the edges of the hub's bore. The shoulder spacing lies between the two
      axle shoulders outside the wheels, and both ends of the seat are measured inward from that shoulder.
    symbol: dimension
    from: axle.overhang.*.name
    choices:
      - back_to_back
      - hub_offset
      - hub_length
      - shoulder_spacing
      - seat_inner
      - seat_outer
      - inner_radius
      - outer_radius
  x_nominal:
    title: Nominal size of the dimension
    help: The nominal size on the drawing of the axle, the wheel or the wheelset.
    from: axle.overhang.*.nominal
    unit: mm
    usual: [-200..-0.2, 0, 0.2..2500]
  x_upper:
    title: Upper deviation of the dimension
    help: The largest permitted size minus the nominal size, from the drawing. For 1360 ± 1 mm, enter 1 mm.
    from: axle.overhang.*.upper
    unit: mm
    usual: [-5..-0.01, 0, 0.01..5]
  x_lower:
    title: Lower deviation of the dimension
    help: The smallest permitted size minus the nominal size, with its sign. For 1360 ± 1 mm, enter -1 mm.
    from: axle.overhang.*.lower
    unit: mm
    usual: [-5..-0.01, 0, 0.01..5]

tables:
  chain:
    title: Coefficient of each dimension in the overhang
    source:
      ref: bonatrans-thesis
      at: §6.1.2
      basis: corrected
      printed: B = C/2 − E − K/2 − L − M; A_min = 3.5 mm
      note: >-
        The source prints the outer overhang B with the opposite sign. It also prints 3.5 mm for the smallest inner
        overhang, although its terms add up to 3.0 mm.
    keys: {dimension: text}
    columns: {inner: number, outer: number, edge_inner: number, edge_outer: number}
    rows:
      - [back_to_back, -0.5, 0.5, 0, 0]      # K
      - [hub_offset, -1, 1, 0, 0]            # L
      - [hub_length, 0, 1, 0, 0]             # M
      - [shoulder_spacing, 0.5, -0.5, 0, 0]  # C
      - [seat_inner, -1, 0, 0, 0]            # D
      - [seat_outer, 0, 1, 0, 0]             # E
      - [inner_radius, 0, 0, -1, 0]          # Rp1
      - [outer_radius, 0, 0, 0, -1]          # Rp2

values:
  c_link:
    title: Coefficient of the dimension in the overhang
    symbol: c
    formula: chain.inner(link_name) if hub_end == "inner" else chain.outer(link_name)
    source: &worst {ref: bonatrans-thesis, at: §6.1.2, basis: derived}
  c_effective:
    title: Coefficient of the dimension in the effective overhang
    symbol: c_e
    formula: c_link + (chain.edge_inner(link_name) if hub_end == "inner" else chain.edge_outer(link_name))
    source: *worst
  o_max:
    title: Largest hub overhang
    formula: sum(c_link * x_nominal + max(c_link * x_upper, c_link * x_lower), over=link)
    unit: mm
    source: *worst
  o_min:
    title: Smallest hub overhang
    formula: sum(c_link * x_nominal + min(c_link * x_upper, c_link * x_lower), over=link)
    unit: mm
    source: *worst
  oe_max:
    title: Largest effective hub overhang
    symbol: o_e_max
    formula: sum(c_effective * x_nominal + max(c_effective * x_upper, c_effective * x_lower), over=link)
    unit: mm
    source: *worst
  oe_min:
    title: Smallest effective hub overhang
    symbol: o_e_min
    formula: sum(c_effective * x_nominal + min(c_effective * x_upper, c_effective * x_lower), over=link)
    unit: mm
    source: *worst

validity:
  overhang_range:
    require: o_min >= unit("2 mm") - tiny and o_max <= unit("7 mm") + tiny
    message: >-
      The hub must overhang its seat by 2 to 7 mm for every combination of the tolerances. Change the dimensions or
      their tolerances (axle.overhang)
    source: {ref: cota-2008, at: §4.3.1, basis: printed}

advice:
  effective_overhang_range:
    require: oe_min >= -tiny and oe_max <= unit("5 mm") + tiny
    message: >-
      The effective overhang, which is the overhang minus the radius of the hub's edge, should be 0 to 5 mm for every
      combination of the tolerances
    source: {ref: bonatrans-thesis, at: §6.1.2, basis: printed}

results: [o_min, o_max, oe_min, oe_max]

result_tables:
  overhang_table:
    title: Hub overhang within the tolerances
    columns: [o_min, o_max, oe_min, oe_max]

revisions:
  - since: 0.2.0
    of: [overhang_range]
    why: The hub's overhang is a requirement of the source, not advice.
