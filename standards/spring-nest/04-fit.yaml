# How the springs go into each other. The list may be in any order: their diameters say which is inside which.
format: 1
uses: [./01-springs]

inputs:
  D_space:
    title: Diameter of the space available
    from: spring.max_outer_diameter
    unit: mm
    above: 0
    usual: 1..1500
    usual_ratio: {to: "max(D, over=spring)", range: 0.9..4}
  c_min:
    title: Least radial clearance between two springs
    from: spring.radial_clearance
    unit: mm
    at_least: 0
    usual: [0, 0.02..50]
    usual_ratio: {to: "max(D, over=spring)", range: [0, 0.002..0.25]}
    default: 0 mm

values:
  encloses:
    title: Whether another spring stands inside this one
    formula: previous(D, over=spring, by=D, otherwise=0) > 0
    source: &geometry {at: geometry, basis: derived}
  D_within:
    title: Outer diameter of the next spring inside, at solid length and with its thickest wire
    formula: previous(D_e + d_tol, over=spring, by=D, otherwise=0)
    unit: mm
    source: *geometry
  D_bore: {title: Inner diameter with the thickest wire, formula: D_i - d_tol, unit: mm, source: *geometry}
  c_radial: {title: Radial clearance to the next spring inside, formula: (D_bore - D_within) / 2, unit: mm, source: *geometry}

checks:
  radial_clearance:
    title: Room for the next spring inside
    when: encloses
    require: D_within + 2 * c_min < D_bore
    source: *geometry
  opposite_hands:
    title: Coiled the other way than the next spring inside
    when: encloses
    require: hand != previous(hand, over=spring, by=D, otherwise=hand)
    source: {at: "common practice, so that the coils cannot mesh", basis: unverified}

results:
  - {value: c_radial, when: encloses}

not_assessed:
  clearance_not_given:
    when: count(over=spring) > 1 and c_min == 0
    message: A margin between the springs for the tolerances of their coils (no spring.radial_clearance)
  clearance_when_swaying:
    when: count(over=spring) > 1 and s_Q_highest > 0
    message: The clearance between the springs under the lateral deflection, where they bend differently or one is loose
