# The moments, stresses and permissible stresses of the approximate method (2.2).
format: 1
within: ./standard

# The method's limits apply to any axle steel. The steel only limits the values that an override or an overlay may put
# in their place.
inputs:
  steel_named:
    title: Axle steel
    help: The steel grade on the axle drawing. The permissible stresses of this method are the same for every steel.
    symbol: steel
    from: axle.material
    type: text
  R_e_named:
    title: Yield strength of the axle steel
    help: >-
      The minimum yield strength of a steel other than EA1N, EA1T or EA4T, from its material specification. This method
      only checks that the permissible stress does not exceed it.
    symbol: R_e
    from: axle.steel.yield_strength
    unit: MPa
    above: 0
    usual: 200..1200
    default: {formula: yield_strengths(steel_named)}

tables:
  permissible:
    title: Permissible stress
    source: &strength {ref: bg-exercise, at: §2.2, basis: printed}
    keys: {wagon: text, zone_group: text}
    columns: {stress: MPa}
    rows:
      - [freight, journal, 140]
      - [freight, seat, 165]
      - [freight, body, 155]
      - [passenger, journal, 120]
      - [passenger, seat, 140]
      - [passenger, body, 130]

values:
  R_1:
    title: Vertical reaction at the outer wheel
    formula: (P1 * (l + 2 * s) + H * R - P2 * l) / (2 * s)
    unit: N
    source: *strength
  R_2:
    title: Vertical reaction at the inner wheel
    formula: P1 + P2 - R_1
    unit: N
    source: {at: statics, basis: derived}
  M_v:
    title: Vertical bending moment
    unit: kN*m
    cases:
      - when: between
        formula: P1 * u + H * R - R_1 * (u - l)
        source:
          ref: bg-exercise
          at: §2.2
          basis: corrected
          printed: P1·b·M − R1·s
          note: The moment M must be added, not multiplied, as the dimensions show.
      - {when: u < b, formula: P1 * u, source: *strength}
      - {otherwise: P2 * (2 * b - u), source: {at: statics, basis: derived}}
  M_h: {title: Horizontal bending moment, formula: H_x * e, unit: kN*m, source: *strength}
  M_R: {title: Resultant moment, formula: sqrt(M_v**2 + M_h**2), unit: kN*m, source: *strength}
  M_max:
    title: Largest resultant moment
    formula: max(M_R, over=side)
    unit: kN*m
    source: {at: the two directions of a curve, basis: derived}
  sigma: {title: Stress at the surface, formula: M_max / W, unit: MPa, source: *strength}
  sigma_max:
    title: Permissible stress at the surface
    unit: MPa
    at_most: R_e_named
    source: *strength
    cases:
      # The source has no limit for a fitted body, so the lower of the limits for a seat and for the body is used.
      - when: vehicle_kind == "passenger"
        formula: 'permissible("passenger", "body" if part == "body" else zone_group)'
      - {when: vehicle_kind == "freight", formula: 'permissible("freight", "body" if part == "body" else zone_group)'}
      # The source has no limits for refrigerated wagons, so those for freight wagons are used.
      - otherwise: permissible("freight", "body" if part == "body" else zone_group)
        source: {ref: bg-exercise, at: §2.2, basis: derived}
  near:
    title: Distance within which a section counts as being in the middle of the axle
    symbol: Δy
    formula: s / 10
    unit: mm
    source: {rule_of: railcalc, basis: derived}
  M_bend:
    title: Bending moment for the deflection
    formula: M_v if plane == "vertical" else M_h
    unit: kN*m
    source: {at: statics, basis: derived}

checks:
  bending_stress: {title: Bending stress, require: sigma <= sigma_max, source: *strength}

advice:
  bearing_end_covered:
    require: given("axle.profile") or any(part == "journal" and notch == "none", over=section)
    message: >-
      The method asks for a section at the inner end of the axle bearing. Add a section of the journal without a notch
      there (axle.sections)
    source: *strength
  journal_fillet_covered:
    require: any(part == "journal" and notch != "none", over=section)
    message: >-
      The method asks for a section in the fillet of the journal, and the case has none. Add a section of the journal
      with its notch (axle.sections)
    source: *strength
  middle_covered:
    require: any(abs(y - b) <= near, over=section)
    message: >-
      The method asks for a section in the middle of the axle, and the case has none near it. Add a section there
      (axle.sections)
    source: *strength
