format: 1

examples:
  - title: "Railbus: masses and rates"
    case: railbus.yaml
    published: railbus-thesis
    set: &chosen {suspension.secondary_rate: 216 N/mm}
    verdict: pass
    expect:
      m_body: {unit: kg, value: [12350, 20750]}
      m_frame: 1100 kg
      J: {unit: kg*m^2, value: [286623, 481573]}
      k_min: 1177.2 N/mm
      mu: 0.133
      k_1_all: {value: 3688 N/mm, printed: 5097 N/mm}
      k_2_all: 1729 N/mm
      F_spring[state=empty]: {value: 15145 N, tolerance: 1 N}
      F_spring[state=laden]: 25445 N
      s_curve: 48 mm
      z_stat: {value: 162.0 mm, printed: "159.8 mm, with one frame"}

  - title: "Railbus: dynamic factor from the source's deflection"
    case: railbus.yaml
    published: railbus-thesis
    set: {override: {z_stat: {value: 159.8 mm, reason: as in the source}}}
    expect: {k_susp: 0.184}

  - title: "Railbus: frequencies with the source's matrix"
    case: railbus.yaml
    published: railbus-thesis
    tolerance: 0.01 Hz
    set: {<<: *chosen, override: {k_frame: {value: 2548 N/mm, reason: the source leaves the secondary springs out}}}
    expect:
      f[state=empty]: {unit: Hz, value: [1.42, 1.51, 7.73, 7.74]}
      f[state=laden]: {unit: Hz, value: [1.09, 1.17, 7.70, 7.71]}

  - title: "Railbus: frequencies with the whole matrix"
    case: railbus.yaml
    set: *chosen
    expect:
      f[state=empty]: {unit: Hz, value: [1.512, 1.617, 8.909, 8.916]}
      f[state=laden]: {unit: Hz, value: [1.169, 1.251, 8.891, 8.895]}
      f_bounce: {unit: Hz, value: [1.617, 1.251]}
