format: 1
within: ../standard

figures:
  free_body:
    title: Forces from the masses in motion
    to_scale: true
    onto: wheelset
    governing: [side]
    layers:
      - {kind: forces, x: y_load, y: above_axle, show: P1, pointing: down}
      - {kind: forces, x: y_far_load, y: above_axle, show: P2, pointing: down}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Q1, pointing: up}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: Q2, pointing: up}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y1, pointing: right, when: side == "left"}
      - {kind: forces, x: y_wheel, y: below_wheel, show: Y1, pointing: left, when: side == "right"}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: Y2, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: Y2, pointing: right, when: side == "right"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: right, when: side == "right"}
      - {kind: forces, x: y_i, y: below_axle, show: F_i, pointing: up}
  bending_diagram:
    title: Bending moment from the masses in motion
    layers:
      - {kind: curve, x: y, y: M_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  moment_diagram:
    title: Moments along the axle
    y_title: Moment
    governing: [side]
    layers:
      - {kind: curve, x: y, y: M_R, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: M_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: Mb_x, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: Mb_z, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: Mb_y, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  stress_diagram:
    title: Stress and permissible stress at the surface
    when: given("axle")
    beneath: axle_alone
    y_title: Stress
    layers:
      - {kind: line, x: y_plotted, y: sigma, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_max, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_max, when: not given("axle.profile")}

bookkeeping: [bending_diagram]
