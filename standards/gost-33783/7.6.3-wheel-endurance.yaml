# The wheel's endurance limit (7.6.3).
format: 1
within: ./7.7.2-wheel-strength

labels:
  cast_centre: cast centre, not machined
  cast_centre_machined: cast centre, machined
  rolled_centre: rolled centre, not machined
  rolled_centre_machined: rolled centre, machined
  solid_machined: solid, with a machined web
  solid_peened: solid, shot-peened

inputs:
  wheel_type:
    title: Type of wheel
    help: >-
      Choose a cast or rolled centre for a wheel with a tyre, and otherwise a solid wheel, with the finish of its web as
      on the drawing. The type sets the endurance limit, at the low end of the range in 7.6.3.1. Instead, you may give
      the endurance limit and the mean stress from bench tests.
    symbol: wheel type
    from: wheel.type
    choices: [cast_centre, cast_centre_machined, rolled_centre, rolled_centre_machined, solid, solid_machined,
      solid_peened]
  sigma_aD:
    title: Tested endurance limit of the wheel
    help: >-
      This is the stress amplitude that full-size wheels survived for 20 million cycles in bench tests (7.6.3.1). Take
      it from the test report, together with the mean stress of those tests. It replaces the limit for the type of
      wheel.
    from: wheel.endurance_limit
    unit: MPa
    above: 0
    usual: 60..260
  sigma_mD:
    title: Mean stress in the bench tests
    help: >-
      This is the mean stress of the cycle in the bench tests that gave the wheel's endurance limit, with tension
      positive. Take it from the test report.
    from: wheel.test_mean_stress
    unit: MPa
    usual: [-300..-5, 0, 5..300]

tables:
  wheel_limits:
    title: Endurance limit of a wheel at zero mean stress (low end of the range)
    source: &limits {ref: gost-33783, at: §7.6.3.1, basis: printed}
    keys: {wheel: text}
    columns: {limit: MPa}
    rows:
      - [cast_centre, 95]              # The range ends at 110
      - [cast_centre_machined, 130]    # The range ends at 150
      - [rolled_centre, 130]           # The range ends at 140
      - [rolled_centre_machined, 145]  # The range ends at 155
      - [solid, 140]                   # The range ends at 150
      - [solid_machined, 160]          # The range ends at 170
      - [solid_peened, 150]            # The range ends at 160

values:
  sigma_a0:
    title: Endurance limit of the wheel at zero mean stress
    unit: MPa
    cases:
      - {when: given(sigma_aD), formula: sigma_aD / k_1, source: {ref: gost-33783, at: eq. 48, basis: printed}}
      - {otherwise: wheel_limits(wheel_type), source: *limits}
