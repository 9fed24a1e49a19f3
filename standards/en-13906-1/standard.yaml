# The text of EN 13906-1 was not available: its formulas come through a thesis, and its limits through two public
# implementations. See docs/methods/en-13906-1.md.
format: 1
id: en-13906-1
title: {en: "EN 13906-1: helical compression springs", cs: "EN 13906-1: šroubovité tlačné pružiny"}
uses: [./lengths, ./stresses, ./stability, ./limits, ./fatigue, ./diagrams, ./examples, ./cs]

scope:
  a_spring:
    require: given("spring")
    message: The case has no spring block

results: [R, L0, L_c, L_n, f_e]

result_tables:
  load_table: {title: Loads, columns: [F, s, L, tau, R_Q, F_Q]}
  fatigue_table: {title: Corrected stresses, when: dynamic and on_route, columns: [tau_km, tau_ko, tau_ku, tau_kO]}
