format: 1
examples:
  - {case: spring-nest.yaml, verdict: pass}
