format: 1
within: ../05-limits

contradictions:
  fatigue_below_yield:
    when: given(sigma_f1) and given(R_e)
    require: sigma_f1 <= R_e
    message: The fatigue limit of the steel is above its yield strength; correct one of the two
  fit_lowers_the_limit:
    when: given(sigma_f1)
    require: >-
      max(sigma_f2 if given(sigma_f2) else 0, sigma_f3 if given(sigma_f3) else 0, sigma_f4 if given(sigma_f4) else 0)
      <= sigma_f1
    message: A fatigue limit under a fit or in the bore is above that of the free surface; correct axle.steel
  bore_limit_has_a_bore:
    when: given(sigma_f4)
    require: given(d_bore)
    message: The steel has a limit for the bore, but the case gives none; give axle.bore, as 0 mm for a solid axle

departures:
  protection_must_last:
    when: protected and steel != "other"
    keys: [axle.protected]
    message: The bare fatigue limits are used without a safety factor, which holds only while the protection does
  steel_of_the_case:
    when: steel == "other"
    keys: [axle.steel]
    message: The limits and the safety factor are the case's own

intended:
  steps:
    form: The tables give a hollow axle lower limits and a check of its bore, and name no least bore.

revisions:
  - since: 0.3.0
    of: [fatigue_below_yield, fit_lowers_the_limit]
    why: An own steel gets no pass with a fatigue limit above its yield strength or above that of its free surface.
