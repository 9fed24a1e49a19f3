format: 1
within: ../deflection

rules:
  deflection_needs_profile:
    require: given("axle.profile") or not given("axle.deflection_limits")
    blame: phi_bearing_max
    message: The deflection follows only from a profile. Give axle.profile, or remove axle.deflection_limits.
  slope_needs_gear:
    when: given("axle.deflection_limits") and given(phi_gear_max) and given("axle.profile")
    require: any(is_at_gear, over=node)
    blame: phi_gear_max
    message: The slope at a gear is limited, but the axle has none. List it under wheelset.unsprung, with kind gear.

intended:
  omissions:
    bearing_slope: &no_limit No source sets a limit on the deflection, so only a case can ask for this check.
    gear_slope: *no_limit
    deflection: *no_limit
