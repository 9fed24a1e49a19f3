format: 1
within: ../7.7.1-axle-strength
part: axle

figures:
  free_body:
    title: Forces that enter the bending moment (the method gives none at the other wheel)
    to_scale: true
    onto: wheelset
    governing: [jolt, side]
    layers:
      - {kind: forces, x: y_load, y: above_axle, show: P, pointing: down}
      - {kind: forces, x: y_far_load, y: above_axle, show: P_other, pointing: down}
      - {kind: forces, x: y_wheel, y: below_wheel, show: S, pointing: up}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y_rail, pointing: right, when: side == "left"}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y_rail, pointing: left, when: side == "right"}
      - {kind: forces, x: y_far_load, y: y_first, show: Y_p, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_load, y: y_first, show: Y_p, pointing: right, when: side == "right"}
      - {kind: forces, x: y_i, y: above_mass, show: F_i, pointing: down}
      - {kind: forces, x: y_1, y: above_axle, show: T, pointing: down, when: geared}
      - {kind: forces, x: y_2, y: above_axle, show: T_1, pointing: down, when: geared}
      - {kind: forces, x: y_i, y: below_axle, show: U_gear, pointing: up, when: geared and kind_i == "gear"}
  moment_diagram:
    title: Bending moment along the axle
    y_title: Bending moment
    panels: jolt
    layers:
      - {kind: curve, x: y, y: M_abs, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  stress_diagram:
    title: Bending stress and permissible stress
    when: given("axle")
    beneath: axle_alone
    y_title: Stress
    layers:
      - {kind: line, x: y_plotted, y: sigma_a, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_perm, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_a, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_perm, when: not given("axle.profile")}
