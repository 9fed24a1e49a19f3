# A small working standard: a tie rod in tension. Change it step by step, and after each step run
#   railcalc standards lint STANDARD_ID
#   railcalc standards test STANDARD_ID
#   railcalc standards slips STANDARD_ID
format: 1
id: STANDARD_ID
title: Tie rod in tension

sources:
  house-rule: A made-up design rule; put your document's title here

blocks:
  rod:
    title: Tie rod
    help: Describe one round rod and its load.

inputs:
  F:
    title: Tensile force
    help: Give the highest tensile force on one rod, from the load calculation.
    from: rod.force
    unit: kN
    above: 0
    usual: 1..900
  d:
    title: Rod diameter
    help: Give the diameter of the rod at its thinnest section, from the drawing.
    from: rod.diameter
    unit: mm
    above: 0
    usual: 5..100
  steel:
    title: Steel grade
    help: Choose the grade that the drawing states. It determines the yield strength.
    from: rod.steel
    choices: [S235, S355]
  S:
    title: Safety factor
    help: The yield strength is divided by this factor to give the permissible stress.
    from: rod.safety_factor
    at_least: 1
    usual: 1.1..5
    default: 1.5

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
    source: {at: the geometry, basis: derived}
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
