format: 1

examples:
  - title: "Annex Е: the slip force, on an outline of ours with the annex's main sizes"
    case: flat-wheel.yaml
    published: gost-33783
    tolerance: 1 %
    expect:
      F_slip: {value: 1583 kN, printed: "1620 kN, by MSC.Marc on an outline that is not given"}

  - title: Flat wheel from its outline, against a separate program with 5900 quadratic triangles
    case: flat-wheel.yaml
    verdict: fail
    tolerance: 1 %
    expect: {p_fit: 79.5 MPa, F_slip: 1583 kN}

  - title: The same on an axle with a bore of 60 mm
    case: flat-wheel.yaml
    set: {wheel.axle_bore: 60 mm}
    tolerance: 1 %
    expect: {p_fit: 75.4 MPa, F_slip: 1501 kN}

  - title: The same without its fit; CalculiX in three dimensions gave 227.8 MPa
    case: flat-wheel.yaml
    set: {wheel.interference: 0 mm, wheel.axle_bore: 60 mm}
    without: [press_fit]
    tolerance: 1 %
    expect:
      sigma_eq_max: 228.7 MPa
      S_held: [200 kN]
      Y_held: [70 kN]

  - title: Tyred wheel, new and worn
    case: tyred-wheel.yaml
    verdict: pass

  - title: Solid wheel of a multiple unit, new and worn
    case: solid-wheel.yaml
    verdict: pass
