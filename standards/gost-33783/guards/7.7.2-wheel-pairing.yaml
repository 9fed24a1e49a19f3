# Three principal stresses at each angle do not say which belong together. The check pairs the extremes, which is
# conservative. Where that fails though pairing them by rank would hold, only the components can decide.
format: 1
part: wheel

values:
  sigma_ranked:
    title: Principal stress in the order of size
    unit: MPa
    source: &algebra {at: tensor algebra, basis: derived}
    cases:
      - {when: principal == "1", formula: sigma_top}
      - {when: principal == "3", formula: sigma_low}
      - otherwise: sum(sigma_p, over=principal) - sigma_top - sigma_low
  ranked_amplitude:
    title: Amplitude of the principal stresses paired by rank
    formula: abs(pick(sigma_ranked, turn="0") - pick(sigma_ranked, turn="180")) / 2
    unit: MPa
    source: *algebra
  ranked_limit:
    title: Permissible amplitude of the principal stresses paired by rank
    formula: sigma_a0 * min(1 - 0.42 * mean(sigma_ranked, over=turn) / sigma_T, 1.3) / n_wheel_req
    unit: MPa
    source: {ref: gost-33783, at: eq. 48–49, basis: printed}
  pairing_is_settled:
    title: Whether the verdict is the same however the principal stresses pair
    source: *algebra
    cases:
      - when: by_principals and n_wheel < n_wheel_req and all(ranked_amplitude <= ranked_limit, over=principal)
        outside: The point fails only if its extreme principal stresses belong together; give its six components instead
      - otherwise: "true"

revisions:
  - since: 0.2.0
    of: [pairing_is_settled]
    why: A point that fails only by the safe pairing of its principal stresses is inconclusive.
