format: 1
within: ../deflection

rules:
  deflection_needs_profile:
    require: given("axle.profile") or not given("axle.deflection_limits")
    blame: phi_bearing_max
    message: >-
      The deflection can be calculated only from a profile. Give the axle profile (axle.profile), or remove the limits
      (axle.deflection_limits)
  slope_needs_gear:
    when: given("axle.deflection_limits") and given(phi_gear_max) and given("axle.profile")
    require: any(is_at_gear, over=node)
    blame: phi_gear_max
    message: >-
      The case limits the slope at a gear, but the axle has no gear. List the gear as an unsprung mass of the kind
      "gear" (wheelset.unsprung), or remove the limit

intended:
  omissions:
    bearing_slope: &no_limit No source sets a limit on the deflection, so only a case can ask for this check.
    gear_slope: *no_limit
    deflection: *no_limit
