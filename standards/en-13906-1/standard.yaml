# See docs/methods/en-13906-1.md.
format: 1
id: en-13906-1
title: "EN 13906-1: helical compression springs"
short_title: EN 13906-1
standing:
  edition: EN 13906-1 of an unknown year
  basis: secondary
  note: >-
    The standard's own text was not seen. The formulas come through a Czech thesis on a railbus suspension, and the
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
    message: The case does not describe a spring (spring)
  one_spring:
    require: not (given("spring.nest") or given("spring.pad"))
    message: The case describes a nest of springs, or a spring on a pad. Check it with the standard spring-nest
