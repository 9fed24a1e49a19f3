# The five variants of Čota 2008, §5.3. Variants 3 and 5 were rounded to their limits, and fail by a very small margin.
format: 1

examples:
  - title: "Coach, variant 1: hollow, as designed"
    case: coach-axle.yaml
    published: cota-2008
    at: {side: left}
    verdict: pass
    expect:
      P1: 89467 N
      P2: 57683 N
      Y1: 35316 N
      Y2: 17658 N
      Q1: 99199 N
      Q2: 45989 N
      P_braked: 64344 N
      K: [1.020, 1.218, 1.000, 1.015]
      Mb_x: {unit: kN*m, value: [1.339, 2.529, 5.793, 6.405]}
      Mb_z: {unit: kN*m, value: [0.728, 1.374, 2.378, 2.378]}
      M_x: {unit: kN*m, value: [6.844, 12.928, 37.824, 37.483]}
      Mb_y[section=3]: 8.879 kN*m
      M_R: {unit: kN*m, value: [8.215, 15.518, 44.575, 44.841]}
      sigma: {unit: MPa, value: [42.4, 48.8, 79.7, 117.5]}
      sigma_max: {unit: MPa, value: [78, 166, 92, 166]}
      sigma_bore: {unit: MPa, value: [22.4, 17.5, 31.0, 50.6]}

  - title: "Coach, variant 2: bore of 87 mm"
    case: coach-axle.yaml
    published: cota-2008
    set: {axle.bore: 87 mm}
    at: {side: left}
    verdict: pass
    expect:
      P1: 89467 N
      P2: 57683 N
      Y1: 35316 N
      Y2: 17658 N
      Q1: 99199 N
      Q2: 45989 N
      P_braked: 64344 N
      M_x: {unit: kN*m, value: [6.844, 12.928, 37.824, 37.483]}
      Mb_y[section=3]: 8.879 kN*m
      M_R: {unit: kN*m, value: [8.215, 15.518, 44.575, 44.841]}
      sigma: {unit: MPa, value: [48.6, 51.5, 82.3, 124.0]}
      sigma_max: {unit: MPa, value: [78, 166, 92, 166]}
      sigma_bore: {unit: MPa, value: [31.9, 23.0, 39.8, 66.4]}

  - title: "Coach, variant 3: hollow, 14150 kg"
    case: coach-axle.yaml
    published: cota-2008
    set: {wheelset.journal_mass: 14150 kg}
    at: {side: left}
    verdict: fail
    expect:
      P1: 105497 N
      P2: 68017.6 N
      Y1: 41643.5 N
      Y2: 20821.7 N
      Q1: 117148 N
      Q2: 54404.8 N
      P_braked: 74889.5 N
      M_x: {unit: kN*m, value: [8.071, 15.244, 44.586, 44.179]}
      Mb_y[section=3]: 10.335 kN*m
      M_R: {unit: kN*m, value: [9.437, 17.826, 51.483, 51.683]}
      sigma: {unit: MPa, value: [48.7, 56.0, 92.0, 135.4]}
      sigma_max: {unit: MPa, value: [78, 166, 92, 166]}
      sigma_bore: {unit: MPa, value: [25.7, 20.1, 35.8, 58.4]}

  - title: "Coach, variant 4: solid"
    case: coach-axle.yaml
    published: cota-2008
    set: {axle.bore: 0 mm, axle.sections.2.fitted: true}
    at: {side: left}
    verdict: pass
    expect:
      P1: 89467 N
      P2: 57683 N
      Y1: 35316 N
      Y2: 17658 N
      Q1: 99199 N
      Q2: 45989 N
      P_braked: 64344 N
      M_x: {unit: kN*m, value: [6.844, 12.928, 37.824, 37.483]}
      Mb_y[section=3]: 8.879 kN*m
      M_R: {unit: kN*m, value: [8.215, 15.518, 44.575, 44.841]}
      sigma: {unit: MPa, value: [38.8, 47.0, 77.9, 113.2]}
      sigma_max: {unit: MPa, value: [100, 100, 100, 166]}

  - title: "Coach, variant 5: solid, 15950 kg"
    case: coach-axle.yaml
    published: cota-2008
    set: {axle.bore: 0 mm, axle.sections.2.fitted: true, wheelset.journal_mass: 15950 kg, wheelset.mass: 1185 kg}
    at: {side: left}
    verdict: fail
    expect:
      P1: 118917 N
      P2: 76670 N
      Y1: 46941 N
      Y2: 23470 N
      Q1: 132175 N
      Q2: 61450 N
      P_braked: {value: 84047 N, printed: "83719 N, from the hollow axle's 1118 kg"}
      M_x: {unit: kN*m, value: [9.097, 17.183, 50.248, 49.784]}
      sigma: {unit: MPa, value: [49.5, 59.8, 100.0, 144.9]}
      sigma_max: {unit: MPa, value: [100, 100, 100, 166]}

  - title: "Coach, variant 5 with the wheelset mass that its torque was computed from"
    case: coach-axle.yaml
    published: cota-2008
    set: {axle.bore: 0 mm, axle.sections.2.fitted: true, wheelset.journal_mass: 15950 kg}
    at: {side: left}
    expect:
      P_braked: 83719 N
      Mb_y[section=3]: 11.553 kN*m
      M_R: {unit: kN*m, value: [10.461, 19.760, 57.268, 57.414]}

  - title: Coach, from its profile
    case: coach-profile.yaml
    template: true
    verdict: pass
    expect: {"K[section=collar end]": 1.218}

  - title: Coach, with limits on its deflection
    case: coach-profile.yaml
    set: {axle.deflection_limits: {bearing_slope: 9 mrad, deflection: 3 mm}}
    verdict: pass
