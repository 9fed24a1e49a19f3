format: 1

examples:
  - title: "Annex Б: worn wheel"
    case: gost-wheel.yaml
    published: gost-33783
    verdict: fail
    expect:
      n_k: 1.32
      k_1: 0.895
      sigma_ai: {unit: MPa, value: [153, 40, 58, 54, 43, 74, 140]}
      sigma_mi: {unit: MPa, value: [-175, -15, -93, -101, -105, 81, -97]}
      n_wheel: [1.21, 3.97, 2.96, 3.20, 4.04, 1.93, 1.23]

  - title: "Annex Б: rim of the worn wheel"
    case: gost-rim.yaml
    published: gost-33783
    verdict: fail
    expect: {Delta_rims: -2.88 mm}

  - title: "Annex Б: rim of the new wheel"
    case: gost-rim.yaml
    published: gost-33783
    set: {rim.displacement: -1.29 mm}
    verdict: fail
    expect: {Delta_rims: -2.58 mm}

  - title: Rim moving outward within its limit
    case: gost-rim.yaml
    set: {rim.displacement: 0.9 mm}
    verdict: pass

  - title: "Annex Г.2: regular loading"
    case: gost-reliability.yaml
    published: gost-33783
    verdict: pass
    # The source rounds the root before it divides.
    expect: {U_p: {value: 3.82972, tolerance: 0.00001}, P_safe: 0.9999359}

  - title: "Annex Г.2: regular loading, more scatter"
    case: gost-reliability.yaml
    published: gost-33783
    set: {reliability.stress_variation: 0.15}
    expect: {U_p: {value: 3.267, printed: 3.292}, P_safe: 0.9995}

  - title: "Annex Г.2: irregular loading"
    case: gost-reliability.yaml
    published: gost-33783
    set: &irregular {reliability.loading: irregular, reliability.limit_load_factor: 1.34, reliability.peak_quantile: 5}
    verdict: fail
    expect: {n_1: 0.88, P_safe: 0.9989}

  - title: "Annex Г.2: irregular loading, more scatter"
    case: gost-reliability.yaml
    published: gost-33783
    set: {<<: *irregular, reliability.stress_variation: 0.15}
    expect: {n_1: 1.0294, n_rel: 1.30, P_safe: {value: 0.9435, printed: "0.942, from n rounded to 1.30"}}

  - title: "Table Г.1: 1.5 million km"
    case: gost-fleet.yaml
    published: gost-33783
    expect: {U_p: 3.75, P_fail: 0.00009, P_none: 0.65, P_one: {value: 0.278, printed: 0.2647}}

  - title: "Table Г.1: 3 million km"
    case: gost-fleet.yaml
    published: gost-33783
    set: {reliability.safety_factor: 2.35}
    expect: {U_p: 3.543, P_none: {value: 0.386, printed: 0.3679}, P_one: {value: 0.367, printed: 0.3476}}

  - title: "Table Г.1: 0.75 million km"
    case: gost-fleet.yaml
    published: gost-33783
    set: {reliability.safety_factor: 2.659}
    expect: {U_p: {value: 4.139, tolerance: 0.001}, P_fail: 0.000017, P_none: {value: 0.919, printed: tends to 0}}

  - title: "Annex Д: tyre on a long slope"
    case: gost-tyre.yaml
    published: gost-33783
    expect:
      beta_heat: 0.619
      h_drop: 121 m
      W_T: 39.3 kW
      q_heat: {value: 63.44 kW/m^2, printed: "65.45 kW, and 63.45 further on"}
      R_heat: 0.707 m^2*K/kW
      Delta_1: {value: 0.352 mm, printed: "0.34 mm; its height, rounded to 121 m, gives 0.353 mm"}
      Delta_2: {value: 0.468 mm, printed: 0.46 mm}
      Delta_loss: {value: 0.82 mm, printed: 0.80 mm}
      loss_share: {value: 86 %, printed: 84 %}

  - title: Tyre on a centre that sets by more than a fifth of the interference
    case: gost-tyre.yaml
    without: [tyre.interference, tyre.braking]
    set:
      tyre.assembly_interference: 1.3 mm
      tyre.tyre_roughness: 20 um
      tyre.centre_roughness: 20 um
      tyre.set: 0.3 mm
    verdict: fail
    expect: {Delta_p: 0.952 mm}
  - title: "Annex Е: press fit, 1620 kN against 756 to 1125 kN"
    case: gost-press-fit.yaml
    published: gost-33783
    verdict: pass

  - title: Press fit estimated as thick cylinders
    case: gost-press-fit.yaml
    without: [press_fit.slip_force]
    set: {press_fit.gear_torque: 60 kN*m}
    verdict: inconclusive
    expect: {p_fit: 62.2 MPa, F_slip: 1238 kN}

  # The case's strains are those of the stresses expected here.
  - title: Strain gauges
    case: gost-strain-gauges.yaml
    verdict: inconclusive
    expect:
      sigma_I: {unit: MPa, value: [105.0, 100.0, 100.0]}
      sigma_II: {unit: MPa, value: [0.0, 40.0, 40.0]}
      phi[sensor=web]: 30.0 deg

  # The case's cracked specimens lie in pairs about lg N = 10 − σ / 50 MPa.
  - title: Fatigue curve
    case: gost-fatigue-test.yaml
    verdict: pass
    expect: {k_curve: -0.0200 1/MPa, a_curve: 10.00, sigma_limit: 150 MPa, N_knee: 1.00e7}
