format: 1
title: The deflection line of a profile, and the case's limits on it
uses: [./deflection-line, ./guards/deflection, ./figures/deflection]

axes:
  sample: 1..8

inputs:
  phi_bearing_max:
    title: Permissible slope at the bearings
    from: axle.deflection_limits.bearing_slope
    unit: mrad
    above: 0
    usual: 0.2..30
  phi_gear_max:
    title: Permissible slope at a gear
    from: axle.deflection_limits.gear_slope
    unit: mrad
    above: 0
    usual: 0.05..15
  w_limit:
    title: Permissible deflection
    from: axle.deflection_limits.deflection
    unit: mm
    above: 0
    usual: 0.1..15

values:
  phi_total:
    title: Slope in both planes together
    formula: sqrt(sum(phi_line**2, over=plane))
    unit: mrad
    source: &beam {at: beam theory, basis: derived}
  phi_bearing:
    title: Larger slope at the two bearings
    formula: max(phi_total, over=node, where=join(true, false, over=node))
    unit: mrad
    source: *beam
  is_at_gear:
    title: Whether a gear stands at the point
    formula: any(given(kind_i) and kind_i == "gear" and abs(y_node - y_i) <= tiny, over=unsprung)
    source: *beam
  phi_gear: {title: Slope at the gear, formula: "max(phi_total, over=node, where=is_at_gear)", unit: mrad, source: *beam}
  w_max:
    title: Largest deflection in both planes together
    formula: max(sqrt(sum(w_sample**2, over=plane)), over=(node, sample))
    unit: mm
    source: *beam
  t_sample: {title: Share of the stretch, formula: sample / 8, source: *beam}
  y_sample: {title: Position from the left load plane, formula: y_node - (1 - t_sample) * h_node, unit: mm, source: *beam}
  w_sample:
    title: Deflection
    formula: >-
      before(w_line) * (1 - t_sample) + w_line * t_sample
      + t_sample * (1 - t_sample) * ((2 - t_sample) * M_from + (1 + t_sample) * M_to) * h_node**2 / (6 * EI)
    unit: mm
    source: *beam

# Asking for the block first keeps the whole line out of the workbook of a case that sets no limit.
checks:
  bearing_slope:
    title: Slope at the bearings
    when: given("axle.deflection_limits") and given(phi_bearing_max) and bends
    require: phi_bearing <= phi_bearing_max
    source: &own {at: the case's own limit, basis: derived}
  gear_slope:
    title: Slope at the gear
    when: given("axle.deflection_limits") and given(phi_gear_max) and bends
    require: phi_gear <= phi_gear_max
    source: *own
  deflection:
    title: Deflection
    when: given("axle.deflection_limits") and given(w_limit) and bends
    require: w_max <= w_limit
    source: *own

result_tables:
  deflection_table:
    title: Deflection
    when: given("axle.profile") and bends
    columns: [w_max, phi_bearing, phi_gear]
    show_unchecked: true

chapters:
  limits: {values: [deflection_line]}

bookkeeping: [is_at_gear, t_sample, y_sample]
