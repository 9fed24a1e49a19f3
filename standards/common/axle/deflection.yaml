format: 1
title: The deflection line of a profile, and the case's limits on it
uses: [./deflection-line, ./guards/deflection, ./figures/deflection]

axes:
  sample: {title: Point in the interval, numbers: 1..8}

blocks:
  axle.deflection_limits:
    title: Limits on the deflection
    help: These limits are optional, and each one that you give adds a check. They need the axle profile (axle.profile).

inputs:
  phi_bearing_max:
    title: Permissible slope at the axle bearings
    help: >-
      The largest angle by which the bent axle may tilt at an axle bearing, relative to the line through both wheels.
      The methods set no limit, so ask the bearing's manufacturer.
    from: axle.deflection_limits.bearing_slope
    unit: mrad
    above: 0
    usual: 0.2..30
  phi_gear_max:
    title: Permissible slope at a gear
    help: >-
      The largest angle by which the bent axle may tilt at a gear, relative to the line through both wheels. The methods
      set no limit, so ask the designer of the drive.
    from: axle.deflection_limits.gear_slope
    unit: mrad
    above: 0
    usual: 0.05..15
  w_limit:
    title: Permissible deflection of the axle
    help: >-
      The largest distance by which the axle may bend away from the line through both wheels, anywhere between the load
      planes. The methods set no limit, so this is your own requirement.
    from: axle.deflection_limits.deflection
    unit: mm
    above: 0
    usual: 0.1..15

values:
  phi_total:
    title: Resultant slope of the vertical and horizontal planes
    symbol: phi_R
    formula: sqrt(sum(phi_line**2, over=plane))
    unit: mrad
    source: &beam {at: beam theory, basis: derived}
  phi_bearing:
    title: Larger of the slopes at the two axle bearings
    formula: max(phi_total, over=node, where=join(true, false, over=node))
    unit: mrad
    source: *beam
  is_at_gear:
    title: A gear sits at the point
    formula: any(given(kind_i) and kind_i == "gear" and abs(y_node - y_i) <= tiny, over=unsprung)
    source: *beam
  phi_gear:
    title: Slope at the gear
    formula: "max(phi_total, over=node, where=is_at_gear)"
    unit: mrad
    source: *beam
  w_max:
    title: Largest resultant deflection
    formula: max(sqrt(sum(w_sample**2, over=plane)), over=(node, sample))
    unit: mm
    source: *beam
  t_sample: {title: Fraction of the interval, symbol: t, formula: sample / 8, source: *beam}
  y_sample:
    title: Position from the left load plane
    symbol: y
    formula: y_node - (1 - t_sample) * h_node
    unit: mm
    source: *beam
  w_sample:
    title: Deflection
    symbol: w_t
    formula: >-
      before(w_line) * (1 - t_sample) + w_line * t_sample
      + t_sample * (1 - t_sample) * ((2 - t_sample) * M_from + (1 + t_sample) * M_to) * h_node**2 / (6 * EI)
    unit: mm
    source: *beam

# Each check asks for the block first. That keeps the deflection line out of the workbook if the case sets no limit.
checks:
  bearing_slope:
    title: Slope at the axle bearings
    when: given("axle.deflection_limits") and given(phi_bearing_max) and bends
    require: phi_bearing <= phi_bearing_max
    source: &own {at: the limit that the case gives, basis: derived}
  gear_slope:
    title: Slope at the gear
    when: given("axle.deflection_limits") and given(phi_gear_max) and bends
    require: phi_gear <= phi_gear_max
    source: *own
  deflection:
    title: Deflection of the axle
    when: given("axle.deflection_limits") and given(w_limit) and bends
    require: w_max <= w_limit
    source: *own

result_tables:
  deflection_table:
    title: Deflection and slopes of the axle
    when: given("axle.profile") and bends
    columns: [w_max, phi_bearing, phi_gear]
    show_unchecked: true

chapters:
  limits: {values: [deflection_line]}

bookkeeping: [is_at_gear, t_sample, y_sample]
