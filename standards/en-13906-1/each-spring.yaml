# All checks of one spring, alone or in a nest.
# A standard that uses this file supplies the inputs, and the names that 02-single.yaml defines.
format: 1
uses:
  - ./04-lengths
  - ./05-stresses
  - ./06-highest-force
  - ./07-stability
  - ./08-limits
  - ./10-fatigue
  - ./11-duties
  - ./12-cycles
  - ./guards/each-spring
  - ./guards/intended
  - ./figures/drawing

results: [R, L0, L_c, L_n, f_e, m_spring, D_i, n_t]

result_tables:
  spring_table:
    title: Properties of the spring
    columns: [R, L0, L_c, L_n, D_i, n_t, m_spring, f_e, can_buckle]
