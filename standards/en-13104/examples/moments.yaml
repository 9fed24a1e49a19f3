# Table 10 of the source. Its brake force and radius are not legible, and were fitted to the emergency-braking
# column: that column tests the shape of the diagram, not its size.
format: 1

examples:
  - title: "Locomotive, table 10: resultant moments"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.15 kN*m
    set: &stations
      axle.sections:
        - {name: "288-", position: 287.999 mm, diameter: 250 mm, part: body}
        - {name: "288+", position: 288.001 mm, diameter: 250 mm, part: body}
        - {name: "584-", position: 583.999 mm, diameter: 250 mm, part: body}
        - {name: "584+", position: 584.001 mm, diameter: 250 mm, part: body}
        - {name: "636.5", position: 636.5 mm, diameter: 250 mm, part: body}
        - {name: "1154", position: 1154 mm, diameter: 250 mm, part: body}
        - {name: "1626.5", position: 1626.5 mm, diameter: 250 mm, part: body}
        - {name: "1788-", position: 1787.999 mm, diameter: 250 mm, part: body}
        - {name: "1788+", position: 1788.001 mm, diameter: 250 mm, part: body}
    expect:
      M_side[regime=emergency_braking, side=left]:
        {unit: kN*m, value: [42.7, 83.1, 80.2, 80.2, 79.7, 68.3, 58.1, 53.5, 30.6]}
      M_side[regime=emergency_braking, side=right]:
        {unit: kN*m, value: [30.6, 53.5, 62.3, 62.3, 63.8, 72.9, 81.3, 83.1, 42.7]}
      M_side[regime=continuous, side=left]:
        {unit: kN*m, value: [42.7, 86.6, 88.2, 82.1, 78.0, 68.0, 58.8, 50.9, 32.1]}
      M_side[regime=continuous, side=right]:
        {unit: kN*m, value: [31.0, 49.7, 63.5, 71.2, 69.5, 79.5, 88.9, 87.6, 43.8]}
      M_side[regime=braking, side=left]:
        {unit: kN*m, value: [40.2, 81.8, 81.7, 77.8, 75.2, 64.3, 54.5, 47.7, 28.9]}
      M_side[regime=braking, side=right]:
        {unit: kN*m, value: [28.3, 47.1, 59.1, 64.1, 63.6, 73.4, 82.5, 82.5, 40.9]}
      M_side[regime=continuous, side=left, section=584+]: {value: 82.1 kN*m, printed: 83.1 kN*m}
      M_side[regime=starting, section=288-]: {unit: kN*m, value: [34.6, 34.6]}
      M_side[regime=starting, section=1788+]: {unit: kN*m, value: [35.9, 35.9]}
      M_side[regime=short_circuit, section=288-]: {unit: kN*m, value: [80.3, 71.2]}
      M_side[regime=short_circuit, section=1788+]: {unit: kN*m, value: [75.9, 85.4]}

  # Between the wheels the source's starting and short-circuit columns leave the drive's torque out.
  - title: "Locomotive, table 10: starting and short circuit, with the torque left out as in the source"
    case: locomotive-axle.yaml
    published: bonatrans-thesis
    tolerance: 0.7 kN*m
    set:
      <<: *stations
      override: {Md_y: {value: 0 kN*m, reason: as in the source}}
    expect:
      M_side[regime=starting, side=left]:
        {unit: kN*m, value: [34.6, 45.0, 52.5, 52.5, 48.5, 47.6, 46.8, 41.1, 35.9]}
      M_side[regime=starting, side=right]:
        {unit: kN*m, value: [34.6, 39.4, 49.1, 49.6, 45.9, 48.7, 51.2, 46.6, 35.9]}
      M_side[regime=short_circuit, side=left]:
        {unit: kN*m, value: [80.3, 113.0, 134.1, 133.3, 111.6, 110.8, 110.3, 90.4, 75.9]}
      M_side[regime=short_circuit, side=right]:
        {unit: kN*m, value: [71.2, 85.1, 116.0, 116.9, 97.4, 116.2, 133.4, 118.7, 85.4]}

  - title: "Locomotive: starting and short circuit, with the torque"
    case: locomotive-axle.yaml
    at: {section: body}
    expect:
      M_side[regime=starting]: {unit: kN*m, value: [52.9, 53.7]}
      M_side[regime=short_circuit]: {unit: kN*m, value: [155.6, 158.7]}
