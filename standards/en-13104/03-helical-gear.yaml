# The axial tooth force acts at the pitch radius, so it bends the axle with a couple in the plane through the pinion.
# The housing returns one gear's couple through its two bearings; those of two gears of opposite hands cancel.
format: 1

values:
  is_helical:
    title: Whether a helical gear drives the axle
    formula: geared and given(beta_helix) and regime != "emergency_braking"
    source: &statics {at: statics, basis: derived}
  F_a: {title: Axial tooth force, formula: F_t * tan(beta_helix), unit: N, source: *statics}
  gears_passed:
    title: Gears to the left of the section
    formula: count(over=unsprung, where=kind_i == "gear" and y - y_i > slack)
    source: *statics
  M_helix:
    title: Moment of the axial tooth force
    unit: kN*m
    source: *statics
    cases:
      - when: n_gears == 1
        formula: F_a * R_gear * (gears_passed - (max(y - y_1, 0) - max(y - y_2, 0)) / (y_2 - y_1))
      - {when: gears_passed == 1, formula: F_a / 2 * R_gear}
      - otherwise: 0
  M_helix_x:
    title: Its vertical part
    formula: -M_helix * sin(phi_drive) if given(phi_drive) else 0
    unit: kN*m
    source: *statics
  M_helix_z:
    title: Its horizontal part
    formula: M_helix * cos(phi_drive) if given(phi_drive) else M_helix
    unit: kN*m
    source: *statics
  hand:
    title: Sign of the helix that gives the larger resultant
    formula: 1 if (M_x + Md_x) * M_helix_x + Md_z * M_helix_z >= 0 else -1
    source: *statics
  M_couple_x: {title: Vertical moment of the helical gear, formula: hand * M_helix_x, unit: kN*m, source: *statics}
  M_couple_z: {title: Horizontal moment of the helical gear, formula: hand * M_helix_z, unit: kN*m, source: *statics}
