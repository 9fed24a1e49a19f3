# The springs for which the formulas hold.
format: 1
within: ./guards/each-spring

validity:
  enough_coils:
    require: n >= (3 if forming == "hot" else 2)
    message: The formulas need at least 2 active coils, or 3 if hot coiled; change spring.active_coils
    source: &range {ref: springone, basis: secondary}
  index_in_range:
    require: 3 <= w <= 12 if forming == "hot" else 4 <= w <= 20
    message: The coil diameter must be 4 to 20 times the wire's, or 3 to 12 times if hot coiled; change one of the two
    source: *range
