# See docs/methods/en-13906-1.md.
format: 1
id: en-13906-1
title: {en: "EN 13906-1: helical compression springs", cs: "EN 13906-1: šroubovité tlačné pružiny"}
standing:
  edition: {en: EN 13906-1 of an unknown year, cs: EN 13906-1 neznámého roku}
  basis: secondary
  note:
    en: >-
      The standard's text was not seen: its formulas come through a Czech thesis on a railbus suspension, and its
      limits through the public repositories BrettMcS/SpringDesign and melchiorrecaruso/springone.
    cs: >-
      Text normy nebyl k dispozici: vzorce pocházejí z české bakalářské práce o vypružení motorového vozu a meze z
      veřejných repozitářů BrettMcS/SpringDesign a melchiorrecaruso/springone.
uses: [./lengths, ./stresses, ./highest-force, ./stability, ./limits, ./fatigue, ./guards, ./diagrams, ./examples, ./cs]

scope:
  a_spring:
    require: given("spring")
    message: The case has no spring block

results: [R, L0, L_c, L_n, f_e]

result_tables:
  load_table: {title: Loads, columns: [F, s, L, tau, R_Q, F_Q]}
  fatigue_table: {title: Corrected stresses, when: dynamic and on_route, columns: [tau_km, tau_ko, tau_ku, tau_kO]}
