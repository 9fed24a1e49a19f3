format: 1
within: ../deflection

figures:
  deflection_line:
    title: Deflection of the axle in the vertical plane, with one line for each load case (upwards is positive)
    when: given("axle.profile")
    beneath: axle_alone
    layers:
      - {kind: line, x: y_sample, y: w_sample, when: plane == "vertical" and bends, along: [node, sample]}
