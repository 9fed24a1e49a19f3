format: 1

examples:
  - title: "Locomotive: masses in motion"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.01 %
    at: {regime: emergency_braking}
    verdict: pass
    expect:
      P1: 129296 N
      P2: 87198 N
      Y1: 60618 N
      Y2: 30309 N
      Q1: {unit: N, value: [139108, 140336]}
      Q2[side=left]: {value: 56809 N, printed: "63485 N; its other forces leave 56815 N"}
      Q2[side=right]: 55587 N
      P1[regime=starting]: 95258 N
      Y1[regime=starting]: 17320 N
      Y2[regime=starting]: 8660 N

  - title: "Locomotive, table 9: starting"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.01 %
    at: {regime: starting}
    expect:
      M_h: 46305.705 N*m
      F_h: 74089 N
      F_t: {value: 96672 N, printed: 96972 N}
      F_r: 35186 N
      F_z: 42482 N
      F_t1: 101798 N
      F_r1: 37052 N
      F_z1: 20271 N
      F_left: 18865 N
      F_z2: {value: 22211 N, printed: 20211 N}

  - title: "Locomotive, table 9: continuous"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.01 %
    at: {regime: continuous}
    expect:
      M_h: 38587.284 N*m
      F_h: 61740 N
      F_t: 80558 N
      F_r: 29321 N
      F_z: 35401 N
      F_t1: 84830 N
      F_r1: 30876 N
      F_z1: 16892 N
      F_left: 15721 N
      F_z2: 18509 N

  - title: "Locomotive, table 9: braking"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.01 %
    at: {regime: braking}
    expect:
      M_h: 22692.447 N*m
      F_h: 36308 N
      F_t: 47375 N
      F_r: 17243 N
      F_z: 20819 N
      F_t1: 49887 N
      F_r1: 18158 N
      F_z1: 9934 N
      F_left: 9245 N
      F_z2: 10885 N

  - title: "Locomotive, table 9: short circuit"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.01 %
    at: {regime: short_circuit}
    expect:
      M_h: 217388.532 N*m
      F_h: 347822 N
      F_t: 453838 N
      F_r: 165186 N
      F_z: 199439 N
      F_t1: 477905 N
      F_r1: 173946 N
      F_z1: 95167 N
      F_left: 88566 N
      F_z2: {value: 104272 N, printed: 105272 N}

  - title: "Locomotive, tables 7 and 8: hub overhang"
    case: hub-overhang.yaml
    published: bonatrans-thesis
    expect:
      o_max: {unit: mm, value: [5.5, 7.0]}
      oe_max: {unit: mm, value: [3.7, 6.2]}
      o_min[hub_end=inner]: {value: 3.0 mm, printed: 3.5 mm}
      oe_min[hub_end=inner]: {value: 0.8 mm, printed: 1.3 mm}
      o_min[hub_end=outer]: 3.0 mm
      oe_min[hub_end=outer]: 1.8 mm

  - title: Hollow axle behind a hollow shaft
    case: locomotive-axle.yaml
    without: [wheelset.unsprung, axle.sections.gear seat]
    set: {drive.type: hollow_shaft, axle.bore: 60 mm}
    verdict: pass
    expect:
      sigma_bore_max: 67 MPa
      sigma_max[section=journal]: 78 MPa

  - title: A trailer axle in a motor bogie, with discs and blocks
    case: mixed-brakes.yaml
    at: {section: middle}
    verdict: pass
    expect:
      Mb_x: 7.230 kN*m   # 32 · 0.35 · 0.6 + 12 · 0.17 · 0.25
      Mb_z: 5.091 kN*m   # (32 · 0.35 · 240/425 + 12 · 1.17) · 0.25

  - title: A tapered axle with a helical gear
    case: tapered-axle.yaml
    at: {regime: starting}
    verdict: pass
    expect: {F_t: 39000 N, F_a: 8290 N, F_r: 14512 N}

  - title: The same axle, described more simply
    case: tapered-axle.yaml
    template: true
    without:
      - axle.deflection_limits
      - axle.profile.body.shoulder_radius
      - axle.profile.body.transition_length
      - axle.profile.cone
      - axle.profile.left journal.bore
      - axle.profile.left collar.bore
      - axle.profile.right collar.bore
      - axle.profile.right journal.bore
    set: {axle.profile.body.length: 1052 mm}
    verdict: pass
