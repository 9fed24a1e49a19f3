format: 1

examples:
  - title: Coach with discs on the axle
    case: coach-axle.yaml
    at: {side: left}
    verdict: inconclusive
    expect:
      delta: 0.901
      j_h: 0.686
      j_v: 9.280
      P: {unit: N, value: [102089, 85702]}
      Y_rail: 44119 N
      S: {unit: N, value: [129980, 91426]}
      n: [3.668, 3.808, 1.798, 1.456]

  - title: Locomotive with a nose-suspended motor
    case: locomotive-axle.yaml
    at: {side: left}
    verdict: pass
    expect:
      delta: 0.789
      j_h: 0.615
      j_v: 8.003
      P: {unit: N, value: [140196, 116643]}
      Y_rail: 87392 N
      S: {unit: N, value: [257836, 88762]}
      n: [4.378, 2.093, 2.379, 1.833, 2.632]

  - title: "Annex В: first seat diameter"
    case: gost-seat-sizing.yaml
    published: gost-33783
    expect: {d_table: 0.232 m, d_first: 0.232 m}

  - title: "Annex В: a heavier axlebox"
    case: gost-seat-sizing.yaml
    published: gost-33783
    set: {wheelset.axlebox_mass: 580 kg}
    expect: {m: 0.06, d_first: 0.236 m}

  - title: Coach, from its profile
    case: coach-profile.yaml
    set: {axle.bore: 60 mm}
    template: true
    verdict: pass
