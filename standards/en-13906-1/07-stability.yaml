format: 1
uses: [./05-stresses]

tables:
  seatings:
    title: Seating coefficient
    source: &secondary {ref: spring-repositories, basis: secondary}
    keys: {seating: text}
    columns: {coefficient: number}
    rows:
      - [fixed_free, 2]
      - [pinned_pinned, 1]
      - [fixed_swaying, 1]
      - {row: [fixed_pinned, 0.7], source: &thesis {ref: railbus-thesis, at: §3.2.4, basis: printed}}
      - [fixed_fixed, 0.5]

values:
  lam_K:
    title: Effective slenderness ratio
    symbol: lambda_K
    formula: seatings(seating) * L0 / D
    source: {ref: railbus-thesis, at: eq. 3.20, basis: printed}
  radicand:
    title: Term under the square root of the buckling formula
    symbol: B_K
    formula: 1 - (1 - gamma) / (0.5 + gamma) * (pi / lam_K)**2
    source: *secondary
  can_buckle: {title: The spring is slender enough to buckle, formula: radicand >= 0, source: *secondary}
  xi_K:
    title: Relative deflection at buckling
    formula: "0.5 / (1 - gamma) * (1 - sqrt(max(radicand, 0)))"
    source: *secondary
  s_K: {title: Deflection at buckling, formula: xi_K * L0, unit: mm, source: *secondary}

checks:
  buckling: {title: Buckling, when: can_buckle, require: s_n < s_K, source: *thesis}

results: [can_buckle]
