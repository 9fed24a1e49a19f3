# No source prints a nest. These figures are from tests/support/spring_by_hand.py, which balances the load by bisection.
format: 1

examples:
  - title: Freight nest whose inner spring engages under the payload
    case: spring-nest.yaml
    verdict: pass
    expect:
      R: {unit: N/mm, value: [498.21, 446.84]}
      P_engage[spring=inner]: 16441 N
      L_nest: {unit: mm, value: [252.96, 213.42]}
      F[load=laden]: {unit: N, value: [25698, 8302]}
      P_stop: 43847 N
      F_n: {unit: N, value: [30889, 12958]}
      R_Q_nest: {unit: N/mm, value: [434.84, 651.93]}
      R_Q_nest_highest: 651.71 N/mm
      R_total: {unit: N/mm, value: [486.10, 902.41]}
      c_radial[spring=outer]: 7.250 mm

  - title: The inner spring in the curve, in each duty
    case: spring-nest.yaml
    at: {spring: inner, load: laden, route: curve}
    expect:
      tau_do: {unit: MPa, value: [445.1, 474.2]}
      tau_du: {unit: MPa, value: [213.0, 184.0]}
      tau_dO: {unit: MPa, value: [645.3, 728.0]}

  - title: The same nest with one dynamic factor, and its stop as a force
    case: spring-nest.yaml
    without: [spring.duties, spring.stop_length]
    set: {spring.dynamic_factor: 0.2, spring.cycles: 2e6, spring.stop_force: 43847 N}
    verdict: pass
    at: {spring: inner, load: laden, route: curve}
    expect: {tau_ko: 445.1 MPa, tau_ku: 213.0 MPa, tau_kO: 645.3 MPa, L_min: 203.00 mm}

  - title: Both springs coiled to the right
    case: spring-nest.yaml
    set: {spring.nest.inner.hand: right}
    verdict: fail
    expect: {R_stage: {unit: N/mm, value: [498.21, 945.05]}}
