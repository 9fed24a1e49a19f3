# The range of springs for which the formulas are valid.
format: 1
within: ./guards/each-spring

validity:
  enough_coils:
    require: n >= (3 if forming == "hot" else 2)
    message: >-
      The formulas need at least 2 active coils, or 3 for a hot-coiled spring. Increase the number of active coils
    source: &range {ref: springone, basis: secondary}
  index_in_range:
    require: 3 <= w <= 12 if forming == "hot" else 4 <= w <= 20
    message: >-
      The mean coil diameter must be 4 to 20 times the wire diameter, or 3 to 12 times for a hot-coiled spring. Change
      one of the two diameters
    source: *range
