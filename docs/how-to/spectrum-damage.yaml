format: 1
id: spectrum-damage
title: Fatigue damage over a stress spectrum (a teaching example)
standing:
  edition: A teaching example of railcalc's language
  basis: unverified
  note: It is no standard, and nothing may be signed by it.

axes:
  block: {title: Block, from: spectrum.blocks}

inputs:
  S: {title: Stress amplitude, from: spectrum.blocks.*.amplitude, unit: MPa, above: 0, usual: 0.2..600}
  n: {title: Cycles in the block, from: spectrum.blocks.*.cycles, at_least: 0}
  L_0: {title: Distance that the spectrum stands for, from: spectrum.distance, unit: km, above: 0, usual: 1e3..5e5}
  S_D: {title: Amplitude at the knee of the S–N line, from: material.knee_stress, unit: MPa, above: 0, usual: 30..400}
  N_D: {title: Cycles at the knee, from: material.knee_cycles, above: 0, usual: 5e5..1e8}
  k: {title: Slope above the knee, from: material.slope, above: 0, usual: 3..20}
  D_max: {title: Permissible damage sum, from: material.damage_sum, above: 0, at_most: 1, usual: 0.05..1}
  L_req: {title: Required life, from: spectrum.required_life, unit: million km, above: 0, usual: 0.1..50}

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
