format: 1
within: ../wheelset

rules:
  wheels_between_journals:
    require: contact_spacing < journal_spacing
    message: >-
      The wheels are not between the journals. Correct the two spacings; these methods cover outboard journals only, and
      inboard ones belong to CEN/TS 13103-2:2020.
  unsprung_between_wheels:
    when: s < b
    require: y_i >= l - tiny and y_i <= b + s + tiny
    blame: y_i
    message: The mass is not between the wheels. Measure its position from the left journal's load plane.
  positive_journal_mass:
    when: not given(m1)
    require: m1 > 0
    blame: m_service
    message: The vehicle weighs less than its wheelsets. Give the mass of the whole vehicle.

doubts:
  plausible_journal_mass:
    when: given(m1) or given("payload")
    require: m1 >= 1.5 * m2
    keys: [wheelset.journal_mass, payload.service_mass, wheelset.mass]
    message: The journals carry less than one and a half times the wheelset's own mass; give the laden mass on both
  plausible_centre_of_gravity:
    require: h1 >= 0.3 * journal_spacing
    keys: [vehicle.cog_height]
    message: The centre of gravity is lower than 0.3 of the journal spacing, which a laden vehicle's seldom is
  wheelset_holds_its_parts:
    when: given(m2)
    require: >-
      1.05 * m2 >= sum(m_i, over=unsprung) + (2 * m_wheel if given(m_wheel) else 0) + (m_span if given(m_span) else 0)
    keys: [wheelset.mass]
    message: The wheelset is lighter than its wheels, axle and unsprung masses together
  wheel_bears_its_load:
    require: m1 <= unit("43 kg/mm") * D_wheel
    keys: [wheelset.wheel_diameter, wheelset.journal_mass]
    message: The wheel is small for this load, at over 43 kg for each millimetre; the case may give its radius
  hub_has_its_mass:
    when: kind_i in ("disc", "gear", "drive_bearing")
    require: m_i >= unit("6 kg") or (m_i == 0 and kind_i == "drive_bearing")
    keys: [wheelset.unsprung.*.mass]
    message: A disc, a gear or a drive bearing with its share of the drive usually weighs 6 kg or more
  wheels_fit_standard_gauge:
    when: given(gauge) and gauge == "standard"
    require: contact_spacing <= unit("1540 mm")
    keys: [wheelset.contact_spacing, vehicle.gauge]
    message: On standard gauge the rolling circles are about 1500 mm apart
