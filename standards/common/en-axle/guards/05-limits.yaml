format: 1
within: ../05-limits

contradictions:
  fatigue_below_yield:
    when: given(sigma_f1) and given(R_e)
    require: sigma_f1 <= R_e
    message: The fatigue limit of the steel is higher than its yield strength. Correct one of the two (axle.steel)
  fit_lowers_the_limit:
    when: given(sigma_f1)
    require: >-
      max(sigma_f2 if given(sigma_f2) else 0, sigma_f3 if given(sigma_f3) else 0, sigma_f4 if given(sigma_f4) else 0)
      <= sigma_f1
    message: >-
      A fatigue limit at a seat, at a journal or in the bore is higher than that of the free surface. Correct the limits
      (axle.steel.fatigue_limits)
  bore_limit_has_a_bore:
    when: given(sigma_f4)
    require: given(d_bore)
    message: >-
      The steel has a fatigue limit for the bore, but the case gives no bore. Give the bore diameter (axle.bore), or 0
      mm for a solid axle

departures:
  protection_must_last:
    when: protected and steel != "other"
    keys: [axle.protected]
    message: The fatigue limits are used without a safety factor, which is valid only while the surface stays protected
  steel_of_the_case:
    when: steel == "other"
    keys: [axle.steel]
    message: The case gives its own fatigue limits and safety factor for the axle steel

intended:
  steps:
    form: The tables give a hollow axle lower limits and a check of its bore, however small the bore is.

revisions:
  - since: 0.3.0
    of: [fatigue_below_yield, fit_lowers_the_limit]
    why: >-
      The case's own steel cannot pass if a fatigue limit is above its yield strength or above the limit of its free
      surface.
