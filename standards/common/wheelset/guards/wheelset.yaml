format: 1
within: ../wheelset

rules:
  wheels_between_journals:
    require: contact_spacing < journal_spacing
    message: >-
      The wheels are not between the journals. Correct the distance between the rolling circles or between the load
      planes. These methods cover only outboard journals; for inboard journals, see CEN/TS 13103-2:2020
  unsprung_between_wheels:
    when: s < b
    require: y_i >= l - tiny and y_i <= b + s + tiny
    blame: y_i
    message: >-
      The unsprung mass is not between the wheels. Measure its position from the left load plane (the middle of the left
      axle bearing)
  positive_journal_mass:
    when: not given(m1)
    require: m1 > 0
    blame: m_service
    message: The vehicle weighs less than its wheelsets. Give the mass of the whole vehicle

doubts:
  plausible_journal_mass:
    when: given(m1) or given("payload")
    require: m1 >= 1.5 * m2
    keys: [wheelset.journal_mass, payload.service_mass, wheelset.mass]
    message: >-
      The mass on the journals is less than 1.5 times the mass of the wheelset. Check that it is the laden mass on both
      journals together
  plausible_centre_of_gravity:
    require: h1 >= 0.3 * journal_spacing
    keys: [vehicle.cog_height]
    message: >-
      The height of the centre of gravity is less than 0.3 times the distance between the load planes, which is
      unusually low. Check that it is the height for the laden vehicle
  wheelset_holds_its_parts:
    when: given(m2)
    require: >-
      sum(m_i, over=unsprung) + (2 * m_wheel if given(m_wheel) else 0) + (m_span if given(m_span) else 0) <= 1.05 * m2
    keys: [wheelset.mass]
    message: >-
      The wheels, the axle and the unsprung masses together have more than 1.05 times the mass of the wheelset. Check
      that its mass includes all of them
  wheel_bears_its_load:
    require: m1 <= unit("43 kg/mm") * D_wheel
    keys: [wheelset.wheel_diameter, wheelset.journal_mass]
    message: >-
      The wheel is small for this load, since the mass on the journals is more than 43 kg for each millimetre of wheel
      diameter. Check that you entered the diameter, not the radius
  hub_has_its_mass:
    when: kind_i in ("disc", "gear", "drive_bearing")
    require: m_i >= unit("6 kg") or (m_i == 0 and kind_i == "drive_bearing")
    keys: [wheelset.unsprung.*.mass]
    message: >-
      The part is lighter than 6 kg, which is unusual for a disc, a gear or a drive bearing. Check its mass, which for a
      bearing includes its share of the motor or gearbox
  wheels_fit_standard_gauge:
    when: given(gauge) and gauge == "standard"
    require: contact_spacing <= unit("1540 mm")
    keys: [wheelset.contact_spacing, vehicle.gauge]
    message: >-
      The rolling circles are too far apart for standard gauge, where the distance is about 1500 mm. Check the distance
      and the gauge

revisions:
  - since: 0.5.0
    of: [wheelset_holds_its_parts]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
