# Positions run from the left journal's load plane; the wheels stand at b − s and b + s.
format: 1
uses: [common/vehicle, common/payload]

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
    default: {when: given("payload"), formula: (m_service + 1.2 * m_payload) / n_axles - m2}
    hint: Or give a payload block.
    source: {ref: cota-2008, at: §4.1, basis: printed}
  m2:
    title: Mass of the wheelset with all that it carries between the wheels
    from: wheelset.mass
    unit: kg
    typical: 1500
    above: 0
    default: {when: given("axle.profile"), formula: "m_axle + 2 * m_wheel + sum(m_i, over=unsprung)"}
    source: {ref: cota-2008, at: §5.3, basis: printed}
  journal_spacing:
    title: Distance between the load planes
    symbol: 2b
    from: wheelset.journal_spacing
    unit: mm
    typical: 2000
    above: 0
  contact_spacing:
    title: Distance between the rolling circles
    symbol: 2s
    from: wheelset.contact_spacing
    unit: mm
    typical: 1500
    above: 0
  D_wheel: {title: Wheel diameter, from: wheelset.wheel_diameter, unit: mm, typical: 1000, above: 0}
  m_wheel: {title: Mass of one wheel with its discs, from: wheelset.wheel_mass, unit: kg, above: 0}
  m_box: {title: Mass of one axlebox, from: wheelset.axlebox_mass, unit: kg, at_least: 0}
  m_span:
    title: Mass of the axle between the wheels
    from: wheelset.span_mass
    unit: kg
    above: 0
    default: {when: given("axle.profile"), formula: m_between}
    source: &geometry {at: geometry, basis: derived}
  kind_i: {title: Kind of unsprung mass, from: wheelset.unsprung.*.kind, choices: [disc, gear, drive_bearing, other]}
  m_i: {title: Unsprung mass between the wheels, from: wheelset.unsprung.*.mass, unit: kg, typical: 500, at_least: 0}
  y_i: {title: Position of the unsprung mass, from: wheelset.unsprung.*.position, unit: mm, typical: 1000}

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
      The wheels are not between the journals. Correct the two spacings; these methods cover outboard journals only.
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

validity:
  plausible_journal_mass:
    when: given(m1) and (given(m2) or given("axle.profile"))
    require: m1 >= m2 / 10
    message: The journal mass is under a tenth of the wheelset's own; check its unit
    source: {at: plausibility, basis: derived}
