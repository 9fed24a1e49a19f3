# Positions run from the left journal's load plane; the wheels stand at b − s and b + s.
format: 1
title: A wheelset, its dimensions and its masses
uses: [common/vehicle/vehicle, common/vehicle/payload, ./guards/wheelset]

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

bookkeeping: [b, s, tiny]
