# The source has no worked example.
format: 1

examples:
  - title: Coach
    case: coach-axle.yaml
    verdict: pass
    expect:
      k_d: 0.165
      P1: 87400 N
      P2: 53975 N
      H: 12660 N
      H_x: 16086 N
      R_1: 96853 N
      sigma: {unit: MPa, value: [34.41, 33.15, 48.63, 69.39]}

  - title: Coach, from its profile
    case: coach-profile.yaml
    template: true
    verdict: pass
