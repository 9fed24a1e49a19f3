# The axial tooth force acts at the pitch radius, so it bends the axle with a couple in the plane through the pinion.
# With one gear, the two bearings of the housing react this couple. With two gears of opposite hands, the couples
# cancel.
format: 1

values:
  is_helical:
    title: A helical gear drives the axle
    formula: geared and given(beta_helix) and regime != "emergency_braking"
    source: &statics {at: statics, basis: derived}
  F_a: {title: Axial tooth force, formula: F_t * tan(beta_helix), unit: N, source: *statics}
  gears_passed:
    title: Number of gears to the left of the section
    symbol: n_left
    formula: count(over=unsprung, where=kind_i == "gear" and y - y_i > slack)
    source: *statics
  M_helix:
    title: Bending moment from the axial tooth force
    unit: kN*m
    source: *statics
    cases:
      - when: n_gears == 1
        formula: F_a * R_gear * (gears_passed - (max(y - y_1, 0) - max(y - y_2, 0)) / (y_2 - y_1))
      - {when: gears_passed == 1, formula: F_a / 2 * R_gear}
      - otherwise: 0
  M_helix_x:
    title: Vertical component of the moment from the axial tooth force
    formula: -M_helix * sin(phi_drive) if given(phi_drive) else 0
    unit: kN*m
    source: *statics
  M_helix_z:
    title: Horizontal component of the moment from the axial tooth force
    formula: M_helix * cos(phi_drive) if given(phi_drive) else M_helix
    unit: kN*m
    source: *statics
  hand:
    title: Sign for the hand of the helix that gives the larger resultant moment
    symbol: s_helix
    formula: 1 if (M_x + Md_x) * M_helix_x + Md_z * M_helix_z >= 0 else -1
    source: *statics
  M_couple_x:
    title: Vertical bending moment from the helical gear
    formula: hand * M_helix_x
    unit: kN*m
    source: *statics
  M_couple_z:
    title: Horizontal bending moment from the helical gear
    formula: hand * M_helix_z
    unit: kN*m
    source: *statics
