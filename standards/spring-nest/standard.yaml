# See docs/methods/spring-nest.md.
format: 1
id: spring-nest
title: Nest of concentric springs to EN 13906-1
short_title: Spring nest
standing:
  edition: EN 13906-1 of an unknown year
  basis: secondary
  note: >-
    Each spring is checked like a single spring to EN 13906-1, but the standard's own text was not seen. The sharing of
    the load between the springs follows from statics, and is not part of that standard.
uses:
  - ./01-springs
  - ./02-sharing
  - ./03-engaging
  - ../en-13906-1/each-spring
  - ./guards/each-spring
  - ./04-fit
  - ./05-rates
  - ./figures/goodman
  - ./examples/nests

scope:
  a_nest:
    require: given("spring.nest")
    message: The case does not list the springs of a nest (spring.nest)
