format: 1
title: The notch factor of a transition or a groove
uses: [./axle]

needs:
  uses_notch_factor:
    title: Whether the notch formula is used, so that its range must hold
    type: boolean
    default: "true"
    source: {at: a module is used for its formula, basis: derived}

values:
  X: {title: Relative radius of the notch, formula: r / d, source: {ref: cota-2008, at: eq. 30, basis: printed}}
  Y: {title: Ratio of the diameters at the notch, formula: D / d, source: {ref: cota-2008, at: eq. 31, basis: printed}}
  A:
    title: Stress added by a fillet
    formula: (4 - Y) * (Y - 1) / (5 * (10 * X)**(2.5 * X + 1.5 - 0.5 * Y))
    source: {ref: cota-2008, at: eq. 29, basis: printed}
  B:
    title: Factor of a groove over a fillet
    formula: 1.74 + (37 * X - 1.2 * X**2) / Y**6
    source: {ref: gost-33783, at: eq. 34, basis: derived}

validity:
  notch_ratio:
    when: uses_notch_factor and notch != "none"
    require: Y <= 2
    message: The notch formula falls again beyond a ratio of diameters of 2, and would understate the stress
    source: {at: shape of the formula, basis: derived}
