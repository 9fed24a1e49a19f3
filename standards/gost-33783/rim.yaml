format: 1
uses: [common/sources]
part: rim

inputs:
  w_rim:
    title: Axial displacement of the rim under load (outward positive)
    from: rim.displacement
    unit: mm
    usual: [-6..-0.02, 0.02..6]

values:
  Delta_rims:
    title: Change of the distance between the rims
    formula: 2 * w_rim
    unit: mm
    source: &annex {ref: gost-33783, at: §Б.4.1, basis: printed}

checks:
  rim_widening: {title: Rims moving apart, when: w_rim >= 0, require: Delta_rims <= unit("2 mm"), source: *annex}
  rim_narrowing: {title: Rims moving together, when: w_rim < 0, require: -Delta_rims <= unit("1 mm"), source: *annex}
