# These steps, omissions and reversals belong to the method itself, so `railcalc standards slips` accepts them.
format: 1

intended:
  steps:
    N_line: &two_lines There are Goodman lines for 10⁵ and for 2·10⁶ cycles, and none between them.
    N_duty_line: *two_lines
    tau_kO: *two_lines
    tau_high_max: *two_lines
    N_counted: *two_lines
    N_load_counted: *two_lines
    tau_low: With a single load, the stroke can only start from the free spring.
    can_buckle: The buckling curve ends at a minimum slenderness, below which no deflection makes the spring buckle.
    F_n: A load beyond the stop contradicts the case, and gives no pass on either formula.
    highest_is_beyond_loads: Other checks cover a highest force that is a load or has no lateral deflection.
    lateral_stress: Without a lateral deflection, the stress at solid length is the highest.
  omissions:
    full_stroke: With several loads the stroke is named as not assessed. With one, there is no stroke between loads.
  reversals:
    ends_seated: A higher load holds the ends down more firmly.
    ends_seated_at_highest: A higher load holds the ends down more firmly.
    shortest_length: With an installed length, a higher first load means a longer spring.
