# Worst-case tolerance chain of the wheel hub over its seat. The letters are the source's.
format: 1
title: The overhang of a wheel hub
uses: [common/wheelset/wheelset, ./guards/08-hub-overhang]
part: hub_overhang

parts:
  hub_overhang: {title: Hub overhang (no axle.overhang block), block: axle.overhang}

axes:
  link: {title: Dimension of the chain, from: axle.overhang, absent: optional}
  hub_end: {title: End of the hub, labels: [inner, outer]}

inputs:
  link_name:
    title: Dimension of the overhang chain
    from: axle.overhang.*.name
    choices: [back_to_back, hub_offset, hub_length, shoulder_spacing, seat_inner, seat_outer, inner_radius, outer_radius]
  x_nominal: {title: Nominal size, from: axle.overhang.*.nominal, unit: mm, usual: [-200..-0.2, 0, 0.2..2500]}
  x_upper: {title: Upper deviation, from: axle.overhang.*.upper, unit: mm, usual: [-5..-0.01, 0, 0.01..5]}
  x_lower: {title: Lower deviation, from: axle.overhang.*.lower, unit: mm, usual: [-5..-0.01, 0, 0.01..5]}

tables:
  chain:
    title: Share of each dimension in the overhang
    source:
      ref: bonatrans-thesis
      at: §6.1.2
      basis: corrected
      printed: B = C/2 − E − K/2 − L − M; A_min = 3.5 mm
      note: B is printed with the opposite sign, and the terms of A_min add up to 3.0 mm.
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
    title: Share of the dimension in the overhang
    formula: chain.inner(link_name) if hub_end == "inner" else chain.outer(link_name)
    source: &worst {ref: bonatrans-thesis, at: §6.1.2, basis: derived}
  c_effective:
    title: Share of the dimension in the effective overhang
    formula: c_link + (chain.edge_inner(link_name) if hub_end == "inner" else chain.edge_outer(link_name))
    source: *worst
  o_max:
    title: Largest overhang
    formula: sum(c_link * x_nominal + max(c_link * x_upper, c_link * x_lower), over=link)
    unit: mm
    source: *worst
  o_min:
    title: Smallest overhang
    formula: sum(c_link * x_nominal + min(c_link * x_upper, c_link * x_lower), over=link)
    unit: mm
    source: *worst
  oe_max:
    title: Largest effective overhang
    formula: sum(c_effective * x_nominal + max(c_effective * x_upper, c_effective * x_lower), over=link)
    unit: mm
    source: *worst
  oe_min:
    title: Smallest effective overhang
    formula: sum(c_effective * x_nominal + min(c_effective * x_upper, c_effective * x_lower), over=link)
    unit: mm
    source: *worst

validity:
  overhang_range:
    require: o_min >= unit("2 mm") - tiny and o_max <= unit("7 mm") + tiny
    message: The hub must overhang its seat by 2 to 7 mm under every tolerance; change axle.overhang
    source: {ref: cota-2008, at: §4.3.1, basis: printed}

advice:
  effective_overhang_range:
    require: oe_min >= -tiny and oe_max <= unit("5 mm") + tiny
    message: The effective overhang, less the hub's edge radius, should be 0 to 5 mm under every tolerance
    source: {ref: bonatrans-thesis, at: §6.1.2, basis: printed}

results: [o_min, o_max, oe_min, oe_max]

revisions:
  - since: 0.2.0
    of: [overhang_range]
    why: The hub's overhang is a requirement of the source, not advice.
