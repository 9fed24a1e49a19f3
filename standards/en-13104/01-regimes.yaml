format: 1
uses: [common/wheelset/drive, ./guards/01-regimes]

axes:
  regime: {title: Load case, labels: [emergency_braking, starting, continuous, braking, short_circuit]}
  direction: {title: Direction of travel, labels: [forward, reverse]}
  step: {title: Moment, labels: [inner, outer]}

labels:
  continuous: continuous running
  braking: electric braking

values:
  slack:
    title: Small offset by which a section at a wheel or gear is checked on each side of it
    symbol: epsilon_s
    formula: tiny if step == "inner" else -tiny
    unit: mm
    source: {ref: bonatrans-thesis, at: table 10, basis: derived}
  assessed:
    title: The load case is checked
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
    title: Set of load factors
    symbol: set
    source: *regimes
    cases:
      - {when: regime == "starting", formula: '"starting"'}
      - {when: gauge == "narrow", formula: '"narrow_gauge"'}
      - otherwise: '"powered"'
  own_factors:
    title: The case gives its own load factors
    formula: regime != "starting" and (given("wheelset.load_factors") or tilting)
    source: {at: the inputs, basis: derived}

validity:
  some_torque:
    when: powered
    require: any(assessed and regime != "emergency_braking", over=regime)
    message: >-
      The axle is driven, but the case gives no motor torque. Give the torque for each load case (drive.motor_torque)
    source: &needed {ref: bonatrans-thesis, at: §6.2.6, basis: printed, rule_of: railcalc}
  tooth_force_upright:
    require: not (geared and given(tooth_force) and tooth_force == "horizontal" and not given(phi_drive))
    message: >-
      The tooth force is horizontal, but without an inclination the formulas treat it as vertical. Give the inclination
      of the drive (drive.inclination)
    source: {ref: bonatrans-thesis, at: §6.2.5, basis: derived}
  gear_has_its_drive:
    require: given("drive") or not (drive_parts or any(part == "gear_seat", over=section))
    message: >-
      The axle has a gear, a gear seat or drive bearings, but the case describes no drive. Describe the drive (drive),
      or remove those parts
    source: *needed

not_assessed:
  regime_without_torque:
    when: powered and not assessed
    keys:
      - drive.motor_torque.starting
      - drive.motor_torque.continuous
      - drive.motor_torque.braking
      - drive.motor_torque.short_circuit
    message: Load cases whose motor torque is not given
    help: To have them checked, give the motor torque for each one (drive.motor_torque).
  other_direction:
    when: powered and travel != "both"
    message: The other direction of travel
    help: To have it checked, choose both directions (drive.direction).
  reversed_braking_torque:
    when: powered and travel != "both" and given(M_brake)
    message: The reversed torque of electric braking
    help: >-
      As in the source, the braking torque is applied in the same sense as the tractive torque. To have the opposite
      sense checked, choose both directions (drive.direction).
  helix_in_deflection:
    when: given(beta_helix) and given("axle.deflection_limits")
    message: The deflection caused by the axial force of the helical gear
    help: The bending couple of that force is included in the stresses, but not in the deflection and the slopes.
