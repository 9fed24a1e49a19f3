# For methods whose only steps are at the wheels, where the lateral force makes the inner side the worse.
format: 1
within: ./axle

values:
  slack:
    title: A section on a rolling circle counts as between the wheels
    formula: tiny
    unit: mm
    source: {at: statics, basis: derived}
