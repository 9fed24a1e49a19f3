format: 1

examples:
  - title: Railbus secondary spring
    case: railbus-spring.yaml
    published: railbus-thesis
    verdict: pass
    expect:
      R: 211.7 N/mm
      L0: 504.55 mm
      L_c: 287 mm
      S_a: 70 mm
      k: 1.2318
      L[load=laden]: 384.34 mm
      L_min: 357.24 mm
      lam_K: 1.643
      xi_n: 0.292
      xi[load=empty]: 0.142
      R_Q: {unit: N/mm, value: [97.1, 90.9]}
      F_Q: {unit: N, value: [4660, 4364]}
      tau_km[route=straight]: {unit: MPa, value: [238.2, 400.2]}
      tau_ko[route=straight]: {unit: MPa, value: [282.1, 473.9]}
      tau_ku[route=straight]: {unit: MPa, value: [194.4, 326.6]}
      tau_km[route=curve]: {unit: MPa, value: [427.1, 601.1]}
      tau_ko[route=curve]: {unit: MPa, value: [505.7, 711.7]}
      tau_ku[route=curve]: {unit: MPa, value: [348.5, 490.5]}
      tau_max[load=laden]: {value: 488.0 MPa, printed: "484.65 MPa, with F_Q from the wrong row"}
      M_hold[load=laden]: {value: 2124658 N*mm, tolerance: 1 N*mm, printed: "2569945 N·mm, with 250 mm for D"}
      can_buckle: {value: false, printed: buckles at 378 mm}

  - title: Railbus spring at its highest force
    case: railbus-spring.yaml
    published: railbus-thesis
    set: {spring.loads.laden.force: 31170 N}
    at: {load: laden}
    expect: {R_Q: 87.5 N/mm, F_Q: 4202 N, L: 357.29 mm}

  - title: Railbus spring at its stop
    case: railbus-spring.yaml
    published: railbus-thesis
    set: {spring.stop_force: 31170 N}
    expect: {R_Q_highest: 87.5 N/mm, F_Q_highest: 4202 N}

  - title: Railbus spring by its inner diameter and total coils, with a stop length and two duties
    case: railbus-spring.yaml
    without: [spring.mean_diameter, spring.active_coils, spring.stop_force, spring.dynamic_factor, spring.cycles]
    set:
      spring.inner_diameter: 180 mm
      spring.total_coils: 8.5
      spring.inactive_coils: 1.5
      spring.stop_length: 358 mm
      spring.duties:
        - {name: points, load: laden, force_amplitude: 5 kN, cycles: 1e5}
        - {name: running, travel_amplitude: 10 mm, cycles: 2e6}
    verdict: pass
    at: {load: laden, route: curve}
    expect:
      F_n: 31019 N
      m_spring: 43.53 kg
      tau_do: {unit: MPa, value: [719.2, 651.1]}
      tau_du: {unit: MPa, value: [483.0, 551.1]}

  - title: Strength of 0.8 mm wire
    case: catalogue-spring.yaml
    verdict: pass
    expect: {R_m: 2299 MPa}

  - title: "Railbus spring: what the source does not check"
    case: railbus-spring.yaml
    set: {spring.max_outer_diameter: 260 mm}
    at: {load: empty}
    expect: {tau_c: 588 MPa, M_tip: 1.009 kN*m, M_hold: 1.265 kN*m}

  - title: Railbus spring swaying freely, cycled over its whole stroke
    case: railbus-spring.yaml
    set: {spring.seating: fixed_free, spring.full_stroke: true}
    verdict: fail
    expect: {can_buckle: true}

  - title: Catalogue spring of 0.4 mm wire, static
    case: catalogue-spring.yaml
    published: gutekunst
    set: &wire04
      {spring.wire_diameter: 0.4 mm, spring.outer_diameter: 3.6 mm, spring.free_length: 8.3 mm, spring.ends: unground}
    expect: {R: 1.447 N/mm, L_n: 4.03 mm}

  - title: Catalogue spring of 0.4 mm wire, dynamic
    case: catalogue-spring.yaml
    published: gutekunst
    set: {<<: *wire04, spring.cycles: 1e7, spring.dynamic_factor: 0}
    expect: {L_n: 4.25 mm}

  - title: Catalogue spring of 0.63 mm wire, static
    case: catalogue-spring.yaml
    published: gutekunst
    set: &wire063
      {spring.wire_diameter: 0.63 mm, spring.outer_diameter: 5.63 mm, spring.free_length: 12.5 mm, spring.ends: ground}
    expect: {R: 2.334 N/mm, L_n: 5.40 mm}

  - title: Catalogue spring of 0.63 mm wire, dynamic
    case: catalogue-spring.yaml
    published: gutekunst
    set: {<<: *wire063, spring.cycles: 1e7, spring.dynamic_factor: 0}
    expect: {L_n: {value: 5.736 mm, printed: 5.73 mm}}

  - title: Catalogue spring of 0.8 mm wire, static
    case: catalogue-spring.yaml
    published: gutekunst
    set: &wire08
      {spring.wire_diameter: 0.8 mm, spring.outer_diameter: 5.8 mm, spring.free_length: 12.0 mm, spring.ends: ground}
    expect: {R: 6.07 N/mm, L_n: 6.70 mm}

  - title: Catalogue spring of 0.8 mm wire, dynamic
    case: catalogue-spring.yaml
    published: gutekunst
    set: {<<: *wire08, spring.cycles: 1e7, spring.dynamic_factor: 0}
    expect: {L_n: 7.05 mm}
