# The wheel's endurance limit (7.6.3).
format: 1
within: ./7.7.2-wheel-strength

inputs:
  wheel_type:
    title: Kind of wheel
    from: wheel.type
    choices: [cast_centre, cast_centre_machined, rolled_centre, rolled_centre_machined, solid, solid_machined, solid_peened]
    hint: Or give wheel.endurance_limit and wheel.test_mean_stress from bench tests.
  sigma_aD:
    title: Endurance limit of the wheel in bench tests
    from: wheel.endurance_limit
    unit: MPa
    above: 0
    usual: 60..260
  sigma_mD: {title: Mean stress in those tests, from: wheel.test_mean_stress, unit: MPa, usual: [-300..-5, 0, 5..300]}

tables:
  wheel_limits:
    title: Endurance limit of a wheel at zero mean stress (low end of the range)
    source: &limits {ref: gost-33783, at: §7.6.3.1, basis: printed}
    keys: {wheel: text}
    columns: {limit: MPa}
    rows:
      - [cast_centre, 95]              # to 110
      - [cast_centre_machined, 130]    # to 150
      - [rolled_centre, 130]           # to 140
      - [rolled_centre_machined, 145]  # to 155
      - [solid, 140]                   # to 150
      - [solid_machined, 160]          # to 170
      - [solid_peened, 150]            # to 160

values:
  sigma_a0:
    title: Endurance limit of the wheel at zero mean stress
    unit: MPa
    cases:
      - {when: given(sigma_aD), formula: sigma_aD / k_1, source: {ref: gost-33783, at: eq. 48, basis: printed}}
      - {otherwise: wheel_limits(wheel_type), source: *limits}
