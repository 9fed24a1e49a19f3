# These values only explain a difference between methods. No check uses them.
format: 1
title: The factors of the EN utilisations
uses: [./04-stress, common/axle/comparison]

values:
  M_stage_vertical:
    title: Bending moment with the vertical dynamics and the unsprung masses
    symbol: M_vertical
    formula: >-
      c0 * m1 * g * e
      + (sum(F_i * ((u - l) * (b + s - u_i) / (2 * s) - max(u - u_i, 0)), over=unsprung) if between else 0)
    unit: kN*m
    source: &statics {at: statics, basis: derived}
  M_stage_lateral:
    title: Bending moment with the lateral forces too
    symbol: M_lateral
    formula: abs(M_x)
    unit: kN*m
    source: *statics
  M_stage_whole:
    title: Resultant bending moment, without the torque
    symbol: M_bending
    formula: sqrt((M_X + M_couple_x)**2 + (M_Z + M_couple_z)**2) if is_helical else sqrt(M_X**2 + M_Z**2)
    unit: kN*m
    source: *statics
  k_of_torsion:
    title: Factor by which the torque raises the stress
    symbol: k_torsion
    formula: sqrt(1 + (M_Y / M_stage_whole)**2)
    source: *statics
  W_at_bore:
    title: Section modulus at the bore
    symbol: W′
    formula: W * d / d_inner
    unit: cm^3
    source: {at: beam theory, basis: derived}
  K_at_bore:
    title: Stress concentration factor in the bore
    symbol: K′
    formula: K_bore_step if is_on_bore_step else 1
    source: {at: the inputs, basis: derived}
