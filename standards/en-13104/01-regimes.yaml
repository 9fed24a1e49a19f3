format: 1
uses: [common/wheelset/drive, ./guards/01-regimes]

axes:
  regime: {title: Regime, labels: [emergency_braking, starting, continuous, braking, short_circuit]}
  direction: {title: Direction of travel, labels: [forward, reverse]}
  step: {title: Side of a step, labels: [inner, outer]}

values:
  slack:
    title: A section on a wheel or the gear is taken on each side of it
    formula: tiny if step == "inner" else -tiny
    unit: mm
    source: {ref: bonatrans-thesis, at: table 10, basis: derived}
  assessed:
    title: Whether the regime is assessed
    source: &regimes {ref: bonatrans-thesis, at: §6.2.6, basis: printed}
    cases:
      - {when: regime == "emergency_braking", formula: "true"}
      - {when: not powered, formula: "false"}
      - {when: regime == "starting", formula: given(M_start)}
      - {when: regime == "continuous", formula: given(M_cont)}
      - {when: regime == "braking", formula: given(M_brake)}
      - otherwise: given(M_short)
  M:
    title: Motor torque
    unit: N*m
    source: *regimes
    cases:
      - {when: regime == "starting", formula: M_start}
      - {when: regime == "continuous", formula: M_cont}
      - {when: regime == "braking", formula: M_brake}
      - {when: regime == "short_circuit", formula: M_short}
      - otherwise: 0
  load_case:
    title: Row of the load factors
    source: *regimes
    cases:
      - {when: regime == "starting", formula: '"starting"'}
      - {when: gauge == "narrow", formula: '"narrow_gauge"'}
      - otherwise: '"powered"'
  own_factors:
    title: Whether the case supplies the load factors
    formula: regime != "starting" and (given("wheelset.load_factors") or tilting)
    source: {at: the case or the table, basis: derived}

validity:
  some_torque:
    when: powered
    require: any(assessed and regime != "emergency_braking", over=regime)
    message: The axle is driven, but drive.motor_torque gives no torque at all
    source: *regimes
  tooth_force_upright:
    require: not (geared and given(tooth_force) and tooth_force == "horizontal" and not given(phi_drive))
    message: The drive's formulas take the tangential tooth force as vertical, unless drive.inclination is given
    source: {ref: bonatrans-thesis, at: §6.2.5, basis: derived}
  gear_has_its_drive:
    require: given("drive") or not (drive_parts or any(part == "gear_seat", over=section))
    message: The axle has a gear, a gear seat or drive bearings, but the case describes no drive
    source: *regimes

not_assessed:
  regime_without_torque:
    when: powered and not assessed
    keys:
      - drive.motor_torque.starting
      - drive.motor_torque.continuous
      - drive.motor_torque.braking
      - drive.motor_torque.short_circuit
    message: Regimes whose motor torque is not given
  other_direction:
    when: powered and travel != "both"
    message: The other direction of travel (drive.direction)
  helix_in_deflection:
    when: given(beta_helix) and given("axle.deflection_limits")
    message: The couple of the helical gear in the deflection line
