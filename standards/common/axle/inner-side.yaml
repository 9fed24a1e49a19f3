# For methods in which the moment jumps only at the wheels. There the lateral force makes the inner side the worse one.
format: 1
within: ./axle

values:
  slack:
    title: Distance beyond a rolling circle within which a section counts as between the wheels
    symbol: epsilon_s
    formula: tiny
    unit: mm
    source: {at: statics, basis: derived}
