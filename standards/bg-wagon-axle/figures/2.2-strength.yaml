format: 1
within: ../standard

figures:
  free_body:
    title: Forces on the wheelset
    to_scale: true
    onto: wheelset
    governing: [side]
    layers:
      - {kind: forces, x: y_load, y: above_axle, show: P1, pointing: down}
      - {kind: forces, x: y_far_load, y: above_axle, show: P2, pointing: down}
      - {kind: forces, x: y_wheel, y: below_wheel, show: R_1, pointing: up}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: R_2, pointing: up}
      - {kind: forces, x: y_wheel, y: below_wheel, show: H, pointing: right, when: side == "left"}
      - {kind: forces, x: y_wheel, y: below_wheel, show: H, pointing: left, when: side == "right"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: right, when: side == "right"}
  moment_diagram:
    title: Moments along the axle
    y_title: Moment
    governing: [side]
    layers:
      - {kind: curve, x: y, y: M_R, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: M_v, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: M_h, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  stress_diagram:
    title: Bending stress and permissible stress
    when: given("axle")
    beneath: axle_alone
    y_title: Stress
    layers:
      - {kind: line, x: y_plotted, y: sigma, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_max, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_max, when: not given("axle.profile")}
