# These results are made up. They are laid out like the twelve wheels of GOST 33783, annex К, whose own figures were
# not available.
format: 1
title: Fatigue curve of a wheel centre
standards: [gost-33783]

fatigue_test:
  part: wheel
  base_cycles: 2e7
  required_limit: 145 MPa
  specimens:
    - {name: W1, stress: 220 MPa, cycles: 316228, broken: true}
    - {name: W2, stress: 220 MPa, cycles: 501187, broken: true}
    - {name: W3, stress: 200 MPa, cycles: 794328, broken: true}
    - {name: W4, stress: 200 MPa, cycles: 1258925, broken: true}
    - {name: W5, stress: 180 MPa, cycles: 1995262, broken: true}
    - {name: W6, stress: 180 MPa, cycles: 3162278, broken: true}
    - {name: W7, stress: 160 MPa, cycles: 5011872, broken: true}
    - {name: W8, stress: 160 MPa, cycles: 7943282, broken: true}
    - {name: W9, stress: 150 MPa, cycles: 2e7, broken: false}
    - {name: W10, stress: 150 MPa, cycles: 2e7, broken: false}
    - {name: W11, stress: 150 MPa, cycles: 2e7, broken: false}
    - {name: W12, stress: 150 MPa, cycles: 2e7, broken: false}
