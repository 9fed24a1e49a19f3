format: 1
id: spectrum-damage
title: Fatigue damage over a stress spectrum (a teaching example)
standing:
  edition: A teaching example of railcalc's language
  basis: unverified
  note: This is not a real standard. Do not use it to approve a design.

blocks:
  spectrum: {title: Stress spectrum}
  spectrum.blocks: {title: Blocks of the spectrum, help: List one row for each stress amplitude.}
  material: {title: Fatigue strength of the material}

axes:
  block: {title: Block, from: spectrum.blocks}

inputs:
  S:
    title: Stress amplitude
    help: This is half the stress range of the cycles in this block, from the measured or calculated spectrum.
    from: spectrum.blocks.*.amplitude
    unit: MPa
    above: 0
    usual: 0.2..600
  n:
    title: Cycles in the block
    help: Count the cycles of this amplitude over the distance that the spectrum covers.
    from: spectrum.blocks.*.cycles
    at_least: 0
  L_0:
    title: Distance covered by the spectrum
    help: Give the distance over which the cycles of the spectrum were counted.
    from: spectrum.distance
    unit: km
    above: 0
    usual: 1e3..5e5
  S_D:
    title: Stress amplitude at the knee
    help: This is the amplitude at which the S–N curve changes its slope. Take it from fatigue tests.
    from: material.knee_stress
    unit: MPa
    above: 0
    usual: 30..400
  N_D:
    title: Cycles at the knee
    help: This is the number of cycles at which the S–N curve changes its slope. Take it from the same tests.
    from: material.knee_cycles
    above: 0
    usual: 5e5..1e8
  k:
    title: Exponent of the S–N curve
    help: Give the exponent for amplitudes above the knee. The exponent below the knee is calculated from it.
    from: material.slope
    above: 0
    usual: 3..20
  D_max:
    title: Permissible damage sum
    help: This is the sum by Miner's rule at which the life ends. Take it from your design rule.
    from: material.damage_sum
    above: 0
    at_most: 1
    usual: 0.05..1
  L_req:
    title: Required life
    help: Give the distance that the part must survive, from its specification.
    from: spectrum.required_life
    unit: million km
    above: 0
    usual: 0.1..50

functions:
  endured:
    title: Cycles on a line through the knee
    arguments: [exponent]
    formula: N_D * (S_D / S) ** exponent
    source: {at: Basquin's law, basis: derived}

values:
  N:
    title: Cycles to failure
    source: {at: Haibach's slope below the knee, basis: derived}
    cases:
      - {when: S >= S_D, formula: endured(k)}
      - {when: S >= S_D / 2, formula: endured(2 * k - 1)}
      - {otherwise: unlimited, source: {at: a cut-off made up for this example, basis: derived}}
  D: {title: Damage sum, formula: "sum(n / N, over=block)", source: &miner {at: Miner's rule, basis: derived}}
  L: {title: Life, formula: L_0 * D_max / D if D > 0 else unlimited, unit: million km, source: *miner}

checks:
  life: {title: Fatigue life, require: L >= L_req, source: *miner}

examples:
  - case: spectrum-case.yaml
    verdict: pass
