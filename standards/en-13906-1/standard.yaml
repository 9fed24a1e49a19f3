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
uses: [./single, ./each-spring, ./single-doubts, ./diagrams, ./examples]

scope:
  a_spring:
    require: given("spring")
    message: The case has no spring block
  one_spring:
    require: not (given("spring.nest") or given("spring.pad"))
    message: A nest, or a spring on a pad, is checked by the standard spring-nest
