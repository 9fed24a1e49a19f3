# See docs/methods/bg-wagon-axle.md. The method's limits are valid only with its own loads.
format: 1
id: bg-wagon-axle
title: Bulgarian approximate method for wagon axles
short_title: Bulgarian method
standing:
  edition: Bulgarian course exercise no. 2
  basis: printed
  note: >-
    This is a teaching method, not a published standard. Its source has no worked example with which to compare the
    results.
uses:
  - common/axle/axle
  - common/axle/nominal-stress
  - common/axle/yield-strengths
  - common/axle/inner-side
  - common/axle/deflection
  - common/wheelset/drive
  - ./2.1-loads
  - ./2.2-strength
  - ./figures/comparison
  - ./guards/2.2-strength
  - ./figures/2.2-strength
  - ./examples/wagons

clauses:
  bg-exercise: {"2.1": table 2.1}

scope:
  an_axle:
    require: given("wheelset") or given("axle")
    message: The case describes no wheelset. Add the wheelset (wheelset) and its axle (axle)
  hauled_wagon:
    require: not powered and (not given(vehicle_kind) or vehicle_kind in ("freight", "refrigerated", "passenger"))
    message: >-
      The method covers only hauled freight, refrigerated and passenger wagons. Use another method for this vehicle
    source: {ref: bg-exercise, at: table 2.1, basis: printed}

recorded: [fitted]

compare:
  by: section
  roles: {journal_force: P1, lateral_force: H, moment: M_R, limit: sigma_max}

result_tables:
  forces: {title: Forces on the wheelset, columns: [k_d, P_st, P1, P2, H, H_x, R_1]}
  stresses: {title: Stresses at each section, worst_of: section, columns: [y, d, W, M_h, M_max, sigma, sigma_max]}

chapters:
  loads: {values: [P1, P2, H, H_x]}
  reactions: {values: [R_1]}
  moments: {values: [M_R, M_max]}
  stresses: {values: [sigma]}
  limits: {values: [sigma_max]}
