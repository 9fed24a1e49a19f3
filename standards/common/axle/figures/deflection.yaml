format: 1
within: ../deflection

figures:
  deflection_line:
    title: Deflection line in the vertical plane, one for each load case
    when: given("axle.profile")
    beneath: axle_alone
    layers:
      - {kind: line, x: y_sample, y: w_sample, when: plane == "vertical" and bends, along: [node, sample]}
