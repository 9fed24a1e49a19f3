format: 1
title: The stress concentration factor of a fillet or a groove
uses: [./axle]

needs:
  uses_notch_factor:
    title: The formula for the stress concentration is used, so its range applies
    type: boolean
    default: "true"
    source: {rule_of: railcalc, basis: derived}

values:
  X:
    title: Ratio of the notch radius to the diameter
    formula: r / d
    source: {ref: cota-2008, at: eq. 30, basis: printed}
  Y: {title: Ratio of the diameters at the notch, formula: D / d, source: {ref: cota-2008, at: eq. 31, basis: printed}}
  A:
    title: Relative increase of the stress at a fillet
    formula: (4 - Y) * (Y - 1) / (5 * (10 * X)**(2.5 * X + 1.5 - 0.5 * Y))
    source: {ref: cota-2008, at: eq. 29, basis: printed}
  B:
    title: Factor by which a groove increases the stress more than a fillet
    formula: 1.74 + (37 * X - 1.2 * X**2) / Y**6
    source: {ref: gost-33783, at: eq. 34, basis: derived}

validity:
  notch_ratio:
    when: uses_notch_factor and notch != "none"
    require: Y <= 2
    message: >-
      The larger diameter beside the notch is more than twice the diameter of the section, where the formula would give
      too low a stress concentration. Check both diameters, or assess this notch by another method
    source: {rule_of: railcalc, at: from the shape of the formula, basis: derived}
