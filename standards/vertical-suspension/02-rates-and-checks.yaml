# The rates that the travel requires, and the checks of travel and bounce.
format: 1
within: ./standard

inputs:
  z_u: {title: Travel that the payload may use, from: suspension.usable_travel, unit: mm, above: 0, usual: 10..250}
  journey: {title: Length of the journeys, from: suspension.journey, choices: [long, short]}

tables:
  comfort:
    title: Range of the bounce frequency
    source: &comfort {ref: railbus-thesis, at: §2.4, basis: printed}
    keys: {journey: text}
    columns: {lowest: Hz, highest: Hz}
    rows:
      - [long, 1.0, 1.2]
      # The source has only the upper end for short journeys.
      - {row: [short, 1.0, 1.8], source: {ref: railbus-thesis, at: §2.4, basis: derived}}

values:
  k_min:
    title: Least rate of the whole suspension
    formula: m_load * g / z_u
    unit: N/mm
    source: &least {ref: railbus-thesis, at: eq. 2.34, basis: printed}
  mu:
    title: Frames over the mean mass of the body
    formula: "2 * m_frame / mean(m_body, over=state)"
    source: {ref: railbus-thesis, at: eq. 2.36, basis: printed}
  k_1_all:
    title: Best rate of all primary springs together
    formula: (3 + mu) * k_min
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 2.37, basis: corrected, printed: (3 + 0.133)·1177.2 = 5097 N/mm}
  k_2_all:
    title: Best rate of all secondary springs together
    formula: (3 + mu) * k_min / (2 + mu)
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 2.38, basis: printed}
  k_needed:
    title: Least rate with the payload shared unequally
    formula: 2 * max(share, over=bogie) * k_min
    unit: N/mm
    source: {at: lever rule, basis: derived}
  k_total:
    title: Rate of the whole suspension
    formula: 2 / (1 / (n_1 * k_1) + 1 / (n_2 * k_2))
    unit: N/mm
    source: {ref: railbus-thesis, at: eq. 2.33, basis: printed}

checks:
  suspension_travel: {title: Rate against the usable travel, require: k_total >= k_needed, source: *least}
  bounce_high: {title: Bounce not too fast, require: f_bounce <= comfort.highest(journey), source: *comfort}
  bounce_low: {title: Bounce not too slow, require: f_bounce >= comfort.lowest(journey), source: *comfort}

not_assessed:
  factor_not_known:
    when: not speed_has_factor
    message: The dynamic factor, which is known for 100 to 160 km/h only

results: [m_body, k_1_all, k_2_all, f, shape, F_spring, s_curve, z_stat, {value: k_susp, when: speed_has_factor}]
