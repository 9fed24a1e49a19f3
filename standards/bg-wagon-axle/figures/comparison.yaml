# These values only explain a difference between methods. No check uses them.
format: 1
within: ../standard
uses: [common/axle/comparison]

functions:
  moment_from_journals:
    title: Vertical bending moment from the two journal forces and a lateral force
    symbol: M
    arguments: [P_a, P_b, H_a]
    formula: >-
      P_a * u + H_a * R - (P_a * (l + 2 * s) + H_a * R - P_b * l) / (2 * s) * (u - l) if between
      else (P_a * u if u < b else P_b * (2 * b - u))
    source: &statics {at: statics, basis: derived}

values:
  is_the_worst_loading:
    title: This loading gives the largest moment at the section
    formula: M_R >= M_max
    source: *statics
  M_stage_vertical:
    title: Bending moment with the vertical dynamics
    symbol: M_vertical
    formula: abs(moment_from_journals(P_st * (1 + k_d), P_st, 0 * H))
    unit: kN*m
    source: *statics
  M_stage_lateral:
    title: Bending moment with the lateral forces too
    symbol: M_lateral
    formula: abs(moment_from_journals(P1 - Q_b, P2 - Q_b, H))
    unit: kN*m
    source: *statics

compare:
  utilisations:
    bending_stress:
      where: is_the_worst_loading
      factors:
        static_load: M_stage_static
        vertical_dynamics: M_stage_vertical
        lateral_forces: M_stage_lateral
        braking: M_R
        section: W
        limit: sigma_max
      inside: {notch: limit}
  covers:
    braking_transfer: The transfer of load between the axles in braking
    speed: The effect of the speed and the suspension on the loads
    wind: Side wind
