format: 1
title: EN stresses at the surface and in the bore
uses: [./02-braking, ./05-limits, ./guards/04-stress, common/axle/notch]

needs:
  M_X: {title: Total vertical bending moment, unit: kN*m}
  M_Y: {title: Total torque, unit: kN*m}
  M_Z: {title: Total horizontal bending moment, unit: kN*m}
  is_helical:
    title: A helical gear adds a bending couple to the total moments
    type: boolean
    default: "false"
    source: &statics {at: statics, basis: derived}
  M_couple_x: {title: Vertical bending moment from a helical gear, unit: kN*m, default: 0, source: *statics}
  M_couple_z: {title: Horizontal bending moment from a helical gear, unit: kN*m, default: 0, source: *statics}
  M_max: {title: Resultant moment with the less favourable side loaded, unit: kN*m}

inputs:
  K_bore_step:
    title: Stress concentration at a bore step
    help: >-
      The stress concentration factor at the steps of a stepped bore. The method has no such factor, so take it from
      your own analysis, such as a finite-element calculation.
    symbol: K′
    from: axle.bore_step_factor
    at_least: 1
    usual: 1.02..4

values:
  uses_notch_factor:
    title: The formula for the stress concentration is used
    formula: "true"
    source: &notches {ref: cota-2008, at: §4.3.2, basis: printed}
  M_R:
    title: Resultant moment
    unit: kN*m
    cases:
      - when: is_helical
        formula: sqrt((M_X + M_couple_x)**2 + (M_Z + M_couple_z)**2 + M_Y**2)
        source: {ref: cota-2008, at: eq. 10, basis: derived}
      - {otherwise: sqrt(M_X**2 + M_Z**2 + M_Y**2), source: {ref: cota-2008, at: eq. 10, basis: printed}}
  K:
    title: Stress concentration factor
    at_least: 1
    cases:
      - {when: notch == "fillet", formula: 1 + A, source: {ref: cota-2008, at: eq. 28, basis: printed}}
      - {when: notch == "groove", formula: 1 + A * B, source: {ref: gost-33783, at: eq. 34, basis: derived}}
      - {otherwise: 1, source: *notches}
  sigma:
    title: Stress at the surface
    formula: K * 32 * d / (pi * (d**4 - d_inner**4)) * M_max
    unit: MPa
    source: {ref: cota-2008, at: eq. 25–26, basis: printed}
  sigma_bore:
    title: Stress in the bore
    unit: MPa
    cases:
      - when: not is_on_bore_step
        formula: 32 * d_inner / (pi * (d**4 - d_inner**4)) * M_max
        source: {ref: cota-2008, at: eq. 27, basis: printed}
      - when: given(K_bore_step)
        formula: K_bore_step * 32 * d_inner / (pi * (d**4 - d_inner**4)) * M_max
        source: {ref: cota-2008, at: eq. 27, basis: derived}
      - outside: >-
          The bore has a step here, and the method has no stress concentration factor for it. Give a factor from your
          own analysis (axle.bore_step_factor)

not_assessed:
  other_gauge:
    when: (given(gauge) and gauge == "broad") or contact_spacing > unit("1560 mm")
    message: Changes to the method for broad gauge
    help: The formulas are those for standard gauge, and some of them need adapting for broad gauge.
  machine_at_work:
    when: given(vehicle_kind) and vehicle_kind == "special"
    message: The loads on a track machine at work
    help: The method covers a track machine only while it is travelling.

bookkeeping: [uses_notch_factor, is_helical]

chapters:
  moments: {values: [M_R, M_max]}
  stresses: {values: [sigma, sigma_bore]}
  limits: {values: [sigma_max, sigma_bore_max, R_e]}
