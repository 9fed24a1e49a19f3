# Positions run from the left journal's load plane; the wheels stand at b − s and b + s.
format: 1
title: A wheelset, its dimensions and its masses
uses: [common/vehicle/vehicle, common/vehicle/payload]

needs:
  m_axle:
    title: Mass of the axle, from its profile
    unit: kg
    outside: This standard does not read axle.profile; give wheelset.mass
  m_between:
    title: Mass of the profile between the rolling circles
    unit: kg
    outside: This standard does not read axle.profile; give wheelset.span_mass

axes:
  unsprung: {title: Unsprung mass, from: wheelset.unsprung, absent: default}

inputs:
  guiding: {title: Whether the wheelset guides the vehicle, from: wheelset.guiding, type: boolean}
  m1:
    title: Mass on the journals
    from: wheelset.journal_mass
    unit: kg
    typical: 15000
    above: 0
    usual: 300..45000
    default: {when: given("payload"), formula: (m_service + 1.2 * m_payload) / n_axles - m2}
    hint: Or give a payload block.
    source: {ref: cota-2008, at: §4.1, basis: printed}
  m2:
    title: Mass of the wheelset with all that it carries between the wheels
    from: wheelset.mass
    unit: kg
    typical: 1500
    above: 0
    usual: 50..9000
    default: {when: given("axle.profile"), formula: "m_axle + 2 * m_wheel + sum(m_i, over=unsprung)"}
    source: {ref: cota-2008, at: §5.3, basis: printed}
  journal_spacing:
    title: Distance between the load planes
    symbol: 2b
    from: wheelset.journal_spacing
    unit: mm
    typical: 2000
    above: 0
    usual: 500..3000
    usual_ratio: {to: contact_spacing, range: 1.08..2.2}
  contact_spacing:
    title: Distance between the rolling circles
    symbol: 2s
    from: wheelset.contact_spacing
    unit: mm
    typical: 1500
    above: 0
    usual: 380..1800
  D_wheel: {title: Wheel diameter, from: wheelset.wheel_diameter, unit: mm, typical: 1000, above: 0, usual: 250..2300}
  m_wheel: {title: Mass of one wheel with its discs, from: wheelset.wheel_mass, unit: kg, above: 0, usual: 10..2000}
  m_box: {title: Mass of one axlebox, from: wheelset.axlebox_mass, unit: kg, at_least: 0, usual: 3..1000}
  m_span:
    title: Mass of the axle between the wheels
    from: wheelset.span_mass
    unit: kg
    above: 0
    usual: 10..1500
    default: {when: given("axle.profile"), formula: m_between}
    source: &geometry {at: geometry, basis: derived}
  kind_i: {title: Kind of unsprung mass, from: wheelset.unsprung.*.kind, choices: [disc, gear, drive_bearing, other]}
  m_i:
    title: Unsprung mass between the wheels
    from: wheelset.unsprung.*.mass
    unit: kg
    typical: 500
    at_least: 0
    usual: [0, 0.5..5000]
  y_i:
    title: Position of the unsprung mass
    from: wheelset.unsprung.*.position
    unit: mm
    typical: 1000
    usual: 50..3000

values:
  b: {title: Half the distance between the load planes, formula: journal_spacing / 2, unit: mm, source: *geometry}
  s: {title: Half the distance between the rolling circles, formula: contact_spacing / 2, unit: mm, source: *geometry}
  l: {title: Load plane to rolling circle, formula: b - s, unit: mm, source: *geometry}
  R: {title: Wheel radius, formula: D_wheel / 2, unit: mm, source: *geometry}
  tiny:
    title: Positions closer than this count as the same
    value: 1e-6 mm
    source: {at: rounding of binary numbers, basis: derived}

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

bookkeeping: [b, s, tiny]
