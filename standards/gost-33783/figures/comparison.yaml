# These values only explain a difference between methods. No check uses them.
format: 1
within: ../standard
uses: [common/axle/comparison]

values:
  is_the_worst_loading:
    title: This loading gives the largest moment at the section
    formula: M_abs >= M_max
    source: &statics {at: statics, basis: derived}
  M_stage_vertical:
    title: Bending moment with the vertical dynamics and the unsprung masses
    symbol: M_vertical
    formula: >-
      abs((P - P_cw) * e
      + (M_masses - (F_span / 2 + sum(F_i * t_i, over=unsprung)) * (u - l) if between else 0))
    unit: kN*m
    source: *statics
  M_stage_lateral:
    title: Bending moment with the lateral forces too
    symbol: M_lateral
    formula: abs(M_b - M_drive + S_drive * (u - l) if between else M_b)
    unit: kN*m
    source: *statics
  k_of_torsion:
    title: Factor by which the torque raises the stress
    symbol: k_torsion
    formula: n / n_combined
    source: *statics
  k_of_peak_torsion:
    title: Ratio of the equivalent stress from the peak torque to the bending stress
    symbol: k_torsion,peak
    formula: n_static / n_twist
    source: *statics

compare:
  utilisations:
    axle_fatigue: &fatigue
      where: is_the_worst_loading
      factors:
        <<: &bending
          static_load: M_stage_static
          vertical_dynamics: M_stage_vertical
          lateral_forces: M_stage_lateral
          drive: M_abs
          section: W
        limit: sigma_perm
      inside: {notch: limit}
    axle_combined:
      <<: *fatigue
      factors: {<<: *bending, torsion: k_of_torsion, limit: sigma_perm}
    axle_static:
      where: is_the_worst_loading
      factors: {<<: *bending, limit: R_e}
    axle_twist:
      where: is_the_worst_loading
      factors: {<<: *bending, torsion: k_of_peak_torsion, limit: R_e}
  covers:
    torsion: Torsion in the axle
    unsprung: The discs, gears and other masses between the wheels
    speed: The effect of the speed and the suspension on the loads
    wind: Side wind
    drive: The forces and the torque of a drive
    yield: Yield under the highest loads
