# See docs/methods/en-13103.md.
format: 1
id: en-13103
title: "EN 13103: non-powered axles"
standing:
  edition: EN 13103:2001
  basis: secondary
  note: >-
    The standard's text was not seen: its formulas come through two Czech theses (Čota 2008, and one made with
    Bonatrans Group). The edition now cited is EN 13103-1:2017+A1:2022, whose changes are not known here.
uses:
  - common/en-axle/04-stress
  - common/en-axle/07-advice
  - common/en-axle/08-hub-overhang
  - common/axle/inner-side
  - common/axle/deflection
  - common/wheelset/drive
  - ./01-moments-and-checks
  - ./guards/axle
  - ./figures/axle
  - ./examples/axles

scope:
  an_axle:
    require: given("wheelset") or given("axle")
    message: The case describes no wheelset
  not_powered:
    require: not powered
    message: The axle is driven, so EN 13104 applies instead
    source: &scope {ref: cota-2008, at: §4, basis: printed}
  not_beside_a_motor:
    require: not (given(in_motor_bogie) and in_motor_bogie)
    message: The axle runs in a motor bogie, so EN 13104 applies instead
    source: *scope

validity:
  not_of_a_locomotive:
    require: not (given(vehicle_kind) and vehicle_kind == "locomotive")
    message: A locomotive's non-powered axles belong under EN 13104, with the drive type none
    source: *scope
  no_gear_listed:
    require: not drive_parts and not any(part == "gear_seat", over=section)
    message: The axle has a gear, a gear seat or drive bearings, but the case describes no drive
    source: *scope
  not_in_a_motor_bogie:
    require: given(in_motor_bogie) or not (given(vehicle_kind) and vehicle_kind == "multiple_unit")
    message: A non-powered axle in a motor bogie belongs under EN 13104; say which this is with wheelset.in_motor_bogie
    source: *scope

revisions:
  - since: 0.3.0
    of: [not_in_a_motor_bogie]
    why: A multiple unit gets no pass until the case says whether the axle runs in a motor bogie.

compare:
  by: section
  roles: {journal_force: P1, lateral_force: Y1, moment: M_R, limit: [sigma_max, sigma_bore_max]}

result_tables:
  forces: {title: Forces, columns: [P1, P2, Y1, Y2, Q1, Q2]}
  moments: {title: Moments, columns: [y, M_x, Mb_x, Mb_z, Mb_y, M_R]}
  stresses:
    title: Sections
    worst_of: section
    columns: [y, d, K, M_max, sigma, sigma_max, sigma_bore, sigma_bore_max]

bookkeeping: [moments]
