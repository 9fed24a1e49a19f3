# Three principal stresses at each angle do not say which belong together. The check pairs the extremes, which is
# conservative. Where that fails though pairing them by rank would hold, only the components can decide.
format: 1
part: wheel

values:
  sigma_ranked:
    title: Principal stress, sorted by size
    symbol: sigma_sorted
    unit: MPa
    source: &algebra {at: tensor algebra, basis: derived}
    cases:
      - {when: principal == "1", formula: sigma_top}
      - {when: principal == "3", formula: sigma_low}
      - otherwise: sum(sigma_p, over=principal) - sigma_top - sigma_low
  ranked_amplitude:
    title: Amplitude of the principal stresses when paired by size
    symbol: sigma_a,sorted
    formula: abs(pick(sigma_ranked, turn="0") - pick(sigma_ranked, turn="180")) / 2
    unit: MPa
    source: *algebra
  ranked_limit:
    title: Permissible amplitude of the principal stresses when paired by size
    symbol: sigma_perm,sorted
    formula: sigma_a0 * min(1 - 0.42 * mean(sigma_ranked, over=turn) / sigma_T, 1.3) / n_wheel_req
    unit: MPa
    source: {ref: gost-33783, at: eq. 48–49, basis: printed}
  pairing_is_settled:
    title: The result does not depend on how the principal stresses are paired
    symbol: independent of pairing
    source: *algebra
    cases:
      - when: by_principals and n_wheel < n_wheel_req and all(ranked_amplitude <= ranked_limit, over=principal)
        outside: >-
          The point fails only if its highest and lowest principal stresses act in the same direction at the two angles,
          and the principal stresses alone do not show that. Give its six stress components instead
      - otherwise: "true"

revisions:
  - since: 0.2.0
    of: [pairing_is_settled]
    why: A point is inconclusive if it fails only when its highest and lowest principal stresses are paired.
