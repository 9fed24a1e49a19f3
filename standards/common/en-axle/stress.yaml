format: 1
title: EN stresses at the surface and in the bore
uses: [./braking, ./limits, ./own-figures, common/axle/notch, ./cs]

needs:
  M_X: {title: Total vertical bending moment, unit: kN*m}
  M_Y: {title: Total torque, unit: kN*m}
  M_Z: {title: Total horizontal bending moment, unit: kN*m}
  M_max: {title: "The resultant moment M_R, at its largest over the loaded side", unit: kN*m}

values:
  uses_notch_factor:
    title: Whether the notch formula is used
    formula: "true"
    source: &notches {ref: cota-2008, at: §4.3.2, basis: printed}
  M_R:
    title: Resultant moment
    formula: sqrt(M_X**2 + M_Z**2 + M_Y**2)
    unit: kN*m
    source: {ref: cota-2008, at: eq. 10, basis: printed}
  K:
    title: Stress concentration factor
    cases:
      - {when: notch == "fillet", formula: 1 + A, source: {ref: cota-2008, at: eq. 28, basis: printed}}
      - {when: notch == "groove", formula: 1 + A * B, source: {ref: gost-33783, at: eq. 34, basis: derived}}
      - {otherwise: 1, source: *notches}
  sigma:
    title: Stress at the surface
    formula: K * 32 * d / (pi * (d**4 - d_bore**4)) * M_max
    unit: MPa
    source: {ref: cota-2008, at: eq. 25–26, basis: printed}
  sigma_bore:
    title: Stress in the bore
    formula: 32 * d_bore / (pi * (d**4 - d_bore**4)) * M_max
    unit: MPa
    source: {ref: cota-2008, at: eq. 27, basis: printed}
