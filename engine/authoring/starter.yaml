# A small working standard: a tie rod in tension. Change it step by step, and after each step run
#   railcalc standards lint STANDARD_ID
#   railcalc standards test STANDARD_ID
#   railcalc standards slips STANDARD_ID
format: 1
id: STANDARD_ID
title: Tie rod in tension

sources:
  house-rule: A made-up design rule; put your document's title here

inputs:
  F: {title: Tensile force, from: rod.force, unit: kN, above: 0, usual: 1..900}
  d: {title: Diameter, from: rod.diameter, unit: mm, above: 0, usual: 5..100}
  steel: {title: Steel, from: rod.steel, choices: [S235, S355]}
  S: {title: Safety factor, from: rod.safety_factor, at_least: 1, usual: 1.1..5, default: 1.5}

tables:
  strengths:
    title: Yield strength
    source: {ref: house-rule, at: table 1, basis: printed}
    keys: {steel: text}
    columns: {strength: MPa}
    rows:
      - [S235, 235]
      - [S355, 355]

values:
  A:
    title: Area of the section
    formula: pi * d**2 / 4
    unit: mm^2
    source: {at: geometry, basis: derived}
  sigma:
    title: Tensile stress
    formula: F / A
    unit: MPa
    source: {ref: house-rule, at: eq. 1, basis: printed}
  sigma_max:
    title: Permissible stress
    formula: strengths(steel) / S
    unit: MPa
    source: {ref: house-rule, at: eq. 2, basis: printed}

checks:
  tension:
    title: Tension
    require: sigma <= sigma_max
    source: {ref: house-rule, at: eq. 3, basis: printed}

examples:
  - title: A 20 mm rod under 40 kN
    case:
      rod: {force: 40 kN, diameter: 20 mm, steel: S235}
    verdict: pass
    expect: {sigma: 127.3 MPa, sigma_max: 156.7 MPa}
