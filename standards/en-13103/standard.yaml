# See docs/methods/en-13103.md.
format: 1
id: en-13103
title: "EN 13103: non-powered axles"
short_title: EN 13103
standing:
  edition: EN 13103:2001
  basis: secondary
  note: >-
    Its text was not seen; the formulas come from two Czech theses. The changes in the current edition,
    EN 13103-1:2017+A1:2022, are not known.
uses:
  - common/en-axle/04-stress
  - common/en-axle/07-advice
  - common/en-axle/08-hub-overhang
  - common/axle/inner-side
  - common/axle/deflection
  - common/wheelset/drive
  - ./01-moments-and-checks
  - ./02-comparison
  - ./guards/axle
  - ./figures/axle
  - ./examples/axles

scope:
  an_axle:
    require: given("wheelset") or given("axle")
    message: The case describes no wheelset. Add the wheelset (wheelset) and its axle (axle)
  not_powered:
    require: not powered
    message: The axle is driven. Use EN 13104 instead (en-13104)
    source: &scope {ref: cota-2008, at: §4, basis: printed}
  not_beside_a_motor:
    require: not (given(in_motor_bogie) and in_motor_bogie)
    message: The axle runs in a motor bogie. Use EN 13104 instead (en-13104)
    source: *scope

validity:
  not_of_a_locomotive:
    require: not (given(vehicle_kind) and vehicle_kind == "locomotive")
    message: >-
      EN 13104 applies to all axles of a locomotive, even those that are not driven. Use that standard (en-13104), with
      the kind of drive "none" (drive.type)
    source: *scope
  no_gear_listed:
    require: not drive_parts and not any(part == "gear_seat", over=section)
    message: >-
      The axle has a gear, a gear seat or drive bearings, but the case describes no drive. Describe the drive (drive)
      and use EN 13104, or remove those parts
    source: *scope
  not_in_a_motor_bogie:
    require: given(in_motor_bogie) or not (given(vehicle_kind) and vehicle_kind == "multiple_unit")
    message: >-
      In a multiple unit, EN 13104 applies to a non-powered axle that runs in a motor bogie. Say whether the axle runs
      in a motor bogie (wheelset.in_motor_bogie)
    source: {ref: cota-2008, at: §4, basis: printed, rule_of: railcalc}

revisions:
  - since: 0.3.0
    of: [not_in_a_motor_bogie]
    why: An axle of a multiple unit cannot pass until the case says whether it runs in a motor bogie.

compare:
  by: section
  roles: {journal_force: P1, lateral_force: Y1, moment: M_R, limit: [sigma_max, sigma_bore_max]}

result_tables:
  forces: {title: Forces on the wheelset, columns: [P1, P2, Y1, Y2, Q1, Q2]}
  moments: {title: Moments at each section, columns: [y, M_x, Mb_x, Mb_z, Mb_y, M_R]}
  stresses:
    title: Stresses at each section
    worst_of: section
    columns: [y, d, K, M_max, sigma, sigma_max, sigma_bore, sigma_bore_max]

bookkeeping: [moments]
