# For limits that are set against the stress without a notch factor, and so hold only for ordinary transitions.
# The thresholds are ours: a journal's or collar's fillet is a tenth of its diameter or more, the body's a fifth.
format: 1
uses: [common/axle]

values:
  notch_has_its_sizes:
    title: Whether the notch's radius and larger diameter are known
    formula: join(given(r_listed) and given(D_listed), true, true, true, over=section)
    source: &ours {at: plausibility, basis: derived}
  notch_is_ordinary:
    title: Whether the notch is of the kind that any axle has
    source: *ours
    cases:
      - {when: notch == "none", formula: "true"}
      - {when: not notch_has_its_sizes, formula: notch == "fillet"}
      # The shallow relief at the end of a journal.
      - {when: notch == "groove", formula: r >= 0.2 * d_new and D <= 1.3 * d_new and part == "journal"}
      - otherwise: r >= (0.1 if zone_group == "journal" else 0.2) * d_new
