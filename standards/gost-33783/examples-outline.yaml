format: 1

examples:
  - title: Flat wheel without its fit, on a hollow axle
    case: flat-wheel.yaml
    cross_check: a separate program with 5900 quadratic triangles
    set: {wheel.interference: 0 mm, wheel.axle_bore: 60 mm}
    without: [press_fit]
    tolerance: 1 %
    expect:
      sigma_eq_max: 228.7 MPa

  - title: Flat wheel, and its fit on a solid axle
    case: flat-wheel.yaml
    cross_check: a separate program with 5900 quadratic triangles
    verdict: fail
    tolerance: 1 %
    expect: {p_fit: 79.5 MPa, F_slip: 1583 kN}

  - title: Tyred wheel, new and worn
    case: tyred-wheel.yaml
    verdict: pass
