# All that is asked of a spring, alone or in a nest. The standard supplies its inputs and what single.yaml defines.
format: 1
uses:
  - ./lengths
  - ./stresses
  - ./highest-force
  - ./stability
  - ./limits
  - ./fatigue
  - ./duties
  - ./cycles
  - ./guards
  - ./intended
  - ./drawing

results: [R, L0, L_c, L_n, f_e, m_spring, D_i, n_t]
