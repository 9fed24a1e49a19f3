# The rates that the travel requires, and the checks of travel and bounce.
format: 1
within: ./standard

inputs:
  z_u:
    title: Spring travel available for the payload
    help: >-
      This is how far the body may sink between empty and fully laden, over both suspension stages together. Take it
      from the specification of the vehicle.
    from: suspension.usable_travel
    unit: mm
    above: 0
    usual: 10..250
  journey:
    title: Length of the journeys
    help: This sets the permissible bounce frequency. Choose long for 1.0 to 1.2 Hz, or short for 1.0 to 1.8 Hz.
    from: suspension.journey
    choices: [long, short]

tables:
  comfort:
    title: Permissible range of the bounce frequency
    source: &comfort {ref: railbus-thesis, at: §2.4, basis: printed}
    keys: {journey: text}
    columns: {lowest: Hz, highest: Hz}
    rows:
      - [long, 1.0, 1.2]
      # The source has only the upper end for short journeys.
      - {row: [short, 1.0, 1.8], source: {ref: railbus-thesis, at: §2.4, basis: derived}}

values:
  k_min:
    title: Minimum rate of the whole suspension
    formula: m_load * g / z_u
    unit: N/mm
    source: &least {ref: railbus-thesis, at: eq. 2.34, basis: printed}
  mu:
    title: Mass of both bogie frames divided by the mean mass of the body
    formula: "2 * m_frame / mean(m_body, over=state)"
    source: {ref: railbus-thesis, at: eq. 2.36, basis: printed}
  k_1_all:
    title: Recommended rate of all primary springs together
    formula: (3 + mu) * k_min
    unit: N/mm
    source:
      ref: railbus-thesis
      at: eq. 2.37
      basis: corrected
      printed: "(3 + 0.133)·1177.2 = 5097 N/mm"
      note: The printed product is wrong. The formula gives 3688 N/mm.
  k_2_all:
    title: Recommended rate of all secondary springs together
    formula: (3 + mu) * k_min / (2 + mu)
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 2.38, basis: printed}
  k_needed:
    title: Required rate, allowing for the bogie with the higher load
    symbol: k_req
    formula: 2 * max(share, over=bogie) * k_min
    unit: N/mm
    source: {at: the lever rule, basis: derived}
  k_total:
    title: Rate of the whole suspension
    formula: 2 / (1 / (n_1 * k_1) + 1 / (n_2 * k_2))
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 2.33, basis: printed}

checks:
  suspension_travel: {title: Suspension rate for the available travel, require: k_total >= k_needed, source: *least}
  bounce_high:
    title: Upper limit of the bounce frequency
    require: f_bounce <= comfort.highest(journey)
    source: *comfort
  bounce_low:
    title: Lower limit of the bounce frequency
    require: f_bounce >= comfort.lowest(journey)
    source: *comfort

not_assessed:
  factor_not_known:
    when: not speed_has_factor
    message: Dynamic factor of the secondary springs
    help: Its formula is valid only from 100 to 160 km/h.
  strength_of_the_springs:
    when: "true"
    message: Strength of the springs, which this method does not cover
    help: Check each coil spring to EN 13906-1 (en-13906-1).

results: [m_body, k_1_all, k_2_all, f, shape, F_spring, s_curve, z_stat, {value: k_susp, when: speed_has_factor}]

result_tables:
  suspension_table:
    title: Rates and deflections of the suspension
    columns: [k_1_all, k_2_all, z_stat, s_curve, k_susp]
  body_table:
    title: Mass of the body and force on the secondary springs
    columns: [m_body, F_spring]

revisions:
  - since: 0.5.0
    of: [strength_of_the_springs]
    why: The verdict says that the method does not check the strength of the springs.
