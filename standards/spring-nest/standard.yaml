# See docs/methods/spring-nest.md.
format: 1
id: spring-nest
title: {en: Nest of concentric springs to EN 13906-1, cs: Sada souosých pružin podle EN 13906-1}
standing:
  edition: {en: EN 13906-1 of an unknown year, cs: EN 13906-1 neznámého roku}
  basis: secondary
  note:
    en: >-
      Each spring is checked as in en-13906-1, whose text was not seen. How the springs share the load follows from
      statics, and is no part of that standard.
    cs: >-
      Každá pružina se posuzuje jako v en-13906-1, jejíž text nebyl k dispozici. Rozdělení zatížení mezi pružiny plyne
      ze statiky a není součástí této normy.
uses: [./springs, ./sharing, ./engaging, ../en-13906-1/each-spring, ./doubts, ./fit, ./rates, ./examples, ./cs]

scope:
  a_nest:
    require: given("spring.nest")
    message: The case has no spring.nest list
