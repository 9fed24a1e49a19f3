# Positions are measured from the load plane of the left journal. The rolling circles are at b − s and b + s.
format: 1
title: A wheelset, its dimensions and its masses
uses: [common/vehicle/vehicle, common/vehicle/payload, ./guards/wheelset]

needs:
  m_axle:
    title: Mass of the axle, from its profile
    unit: kg
    outside: >-
      This standard cannot calculate the mass from the axle profile. Give the mass of the wheelset (wheelset.mass)
  m_between:
    title: Mass of the axle between the rolling circles
    unit: kg
    outside: >-
      This standard cannot calculate the mass from the axle profile. Give the mass of the axle between the wheels
      (wheelset.span_mass)

axes:
  unsprung: {title: Unsprung mass, from: wheelset.unsprung, absent: default}

blocks:
  wheelset:
    title: Wheelset
    help: These are the masses and main dimensions of one wheelset, which is the axle with its two wheels.
  wheelset.unsprung:
    title: Unsprung masses between the wheels
    help: >-
      List each brake disc, gear and drive bearing that sits on the axle between the wheels. Discs that are mounted on a
      wheel belong to the mass of that wheel.

labels:
  disc: brake disc

inputs:
  guiding:
    title: Guiding wheelset
    help: >-
      Choose yes for a guiding (leading) wheelset, for which EN 13103 has higher load factors. If you are not sure, yes
      is the safer choice.
    from: wheelset.guiding
    type: boolean
  m1:
    title: Mass on both journals
    help: >-
      The laden mass that one wheelset carries on its two journals together, from the mass balance. It includes the
      bearings and axleboxes, but not the wheelset itself. For a suburban vehicle you can give the vehicle mass and
      payload instead (payload).
    from: wheelset.journal_mass
    unit: kg
    typical: 15000
    above: 0
    usual: 300..45000
    default: {when: given("payload"), formula: (m_service + 1.2 * m_payload) / n_axles - m2}
    source: {ref: cota-2008, at: §4.1, basis: printed}
  m2:
    title: Mass of the wheelset
    help: >-
      The mass of the axle, both wheels and all unsprung masses between the wheels, without the bearings and axleboxes.
      Take it from the mass balance. If you give the axle profile and the mass of a wheel, it can be calculated.
    from: wheelset.mass
    unit: kg
    typical: 1500
    above: 0
    usual: 50..9000
    default: {when: given("axle.profile"), formula: "m_axle + 2 * m_wheel + sum(m_i, over=unsprung)"}
    source: {ref: cota-2008, at: §5.3, basis: printed}
  journal_spacing:
    title: Distance between the load planes
    help: >-
      The full distance between the middles of the two axle bearings, from the wheelset drawing. The load acts on each
      journal at that point, which is called its load plane.
    symbol: 2b
    from: wheelset.journal_spacing
    unit: mm
    typical: 2000
    above: 0
    usual: 500..3000
    usual_ratio: {to: contact_spacing, range: 1.08..2.2}
  contact_spacing:
    title: Distance between the rolling circles
    help: >-
      The full distance between the circles on which the two wheels touch the rails, from the wheelset drawing. It is
      neither the track gauge nor the back-to-back distance. On standard gauge it is about 1500 mm.
    symbol: 2s
    from: wheelset.contact_spacing
    unit: mm
    typical: 1500
    above: 0
    usual: 380..1800
  D_wheel:
    title: Wheel diameter
    help: >-
      The nominal diameter of the new wheel at its rolling circle, from the wheel drawing. Enter the diameter, not the
      radius.
    from: wheelset.wheel_diameter
    unit: mm
    typical: 1000
    above: 0
    usual: 250..2300
  m_wheel:
    title: Mass of one wheel
    help: The mass of one wheel, with any brake discs that are mounted on it. Take it from the wheel drawing.
    from: wheelset.wheel_mass
    unit: kg
    above: 0
    usual: 10..2000
  m_box:
    title: Mass of one axlebox
    help: >-
      The mass of one axlebox, with its bearing and the parts that are rigidly attached to it, from the mass balance.
      The mass on both journals must include the two axleboxes too. GOST 33783 also counts the journal here, and the
      equalising beams and the share of the springs that rest on the axlebox.
    from: wheelset.axlebox_mass
    unit: kg
    at_least: 0
    usual: 3..1000
  m_span:
    title: Mass of the axle between the wheels
    help: >-
      The mass of the bare axle between the two rolling circles, without discs, gears or bearings. If you give the axle
      profile, it can be calculated.
    from: wheelset.span_mass
    unit: kg
    above: 0
    usual: 10..1500
    default: {when: given("axle.profile"), formula: m_between}
    source: &geometry {at: the geometry, basis: derived}
  kind_i:
    title: Kind of unsprung mass
    symbol: kind
    help: >-
      Choose what the part is: a brake disc on the axle, a gear, a bearing by which a motor or gearbox rests on the
      axle, or another part. The brake and the drive find their parts by this choice.
    from: wheelset.unsprung.*.kind
    choices: [disc, gear, drive_bearing, other]
  m_i:
    title: Mass of the unsprung part
    help: >-
      The mass of this one disc, gear or other part, from its drawing. For a drive bearing, include the share of the
      motor or gearbox that rests on that bearing.
    from: wheelset.unsprung.*.mass
    unit: kg
    typical: 500
    at_least: 0
    usual: [0, 0.5..5000]
  y_i:
    title: Position of the unsprung mass
    help: >-
      The distance along the axle from the left load plane (the middle of the left axle bearing) to the middle of the
      part. Do not measure it from the wheel.
    from: wheelset.unsprung.*.position
    unit: mm
    typical: 1000
    usual: 50..3000

values:
  b: {title: Half the distance between the load planes, formula: journal_spacing / 2, unit: mm, source: *geometry}
  s: {title: Half the distance between the rolling circles, formula: contact_spacing / 2, unit: mm, source: *geometry}
  l: {title: Distance from the load plane to the rolling circle, formula: b - s, unit: mm, source: *geometry}
  R: {title: Wheel radius, formula: D_wheel / 2, unit: mm, source: *geometry}
  tiny:
    title: Distance below which two positions count as the same
    symbol: epsilon
    value: 1e-6 mm
    source: {rule_of: railcalc, at: an allowance for rounding errors, basis: derived}

bookkeeping: [b, s, tiny]
