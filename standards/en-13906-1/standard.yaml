# See docs/methods/en-13906-1.md.
format: 1
id: en-13906-1
title: "EN 13906-1: helical compression springs"
standing:
  edition: EN 13906-1 of an unknown year
  basis: secondary
  note: >-
    The standard's text was not seen: its formulas come through a Czech thesis on a railbus suspension, and its
    limits through the public repositories BrettMcS/SpringDesign and melchiorrecaruso/springone.
uses:
  - ./02-single
  - ./each-spring
  - ./guards/single-spring
  - ./figures/diagrams
  - ./examples/springs

scope:
  a_spring:
    require: given("spring")
    message: The case has no spring block
  one_spring:
    require: not (given("spring.nest") or given("spring.pad"))
    message: A nest, or a spring on a pad, is checked by the standard spring-nest
