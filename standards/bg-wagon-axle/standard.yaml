# See docs/methods/bg-wagon-axle.md. Its limits hold only with its own loads.
format: 1
id: bg-wagon-axle
title: Bulgarian approximate method for wagon axles
standing:
  edition: Bulgarian course exercise no. 2
  basis: printed
  note: >-
    It is a teaching method with no worked example, and no published standard.
uses:
  - common/axle/axle
  - common/axle/nominal-stress
  - common/axle/yield-strengths
  - common/axle/inner-side
  - common/axle/deflection
  - common/wheelset/drive
  - ./loads
  - ./examples

scope:
  an_axle:
    require: given("wheelset") or given("axle")
    message: The case describes no wheelset
  hauled_wagon:
    require: not powered and (not given(vehicle_kind) or vehicle_kind in ("freight", "refrigerated", "passenger"))
    message: The method covers hauled freight and passenger wagons only
    source: {ref: bg-exercise, at: table 2.1, basis: printed}

# The method's limits hold for any axle steel. The steel only bounds what an override or an overlay may put in their place.
inputs:
  steel_named: {title: Axle steel, from: axle.material, type: text}
  R_e_named:
    title: Yield strength of the axle
    symbol: R_e
    from: axle.steel.yield_strength
    unit: MPa
    above: 0
    usual: 200..1200
    default: {formula: yield_strengths(steel_named)}

tables:
  permissible:
    title: Permissible stress
    source: &strength {ref: bg-exercise, at: §2.2, basis: printed}
    keys: {wagon: text, zone_group: text}
    columns: {stress: MPa}
    rows:
      - [freight, journal, 140]
      - [freight, seat, 165]
      - [freight, body, 155]
      - [passenger, journal, 120]
      - [passenger, seat, 140]
      - [passenger, body, 130]

values:
  R_1:
    title: Vertical reaction at the outer wheel
    formula: (P1 * (l + 2 * s) + H * R - P2 * l) / (2 * s)
    unit: N
    source: *strength
  R_2: {title: Vertical reaction at the inner wheel, formula: P1 + P2 - R_1, unit: N, source: {at: statics, basis: derived}}
  M_v:
    title: Vertical bending moment
    unit: kN*m
    cases:
      - when: between
        formula: P1 * u + H * R - R_1 * (u - l)
        source: {ref: bg-exercise, at: §2.2, basis: corrected, printed: P1·b·M − R1·s}
      - {when: u < b, formula: P1 * u, source: *strength}
      - {otherwise: P2 * (2 * b - u), source: {at: statics, basis: derived}}
  M_h: {title: Horizontal bending moment, formula: H_x * e, unit: kN*m, source: *strength}
  M_R: {title: Resultant moment, formula: sqrt(M_v**2 + M_h**2), unit: kN*m, source: *strength}
  M_max:
    title: Largest resultant moment
    formula: max(M_R, over=side)
    unit: kN*m
    source: {at: either journal may run outermost, basis: derived}
  sigma: {title: Stress at the surface, formula: M_max / W, unit: MPa, source: *strength}
  sigma_max:
    title: Permissible stress at the surface
    unit: MPa
    at_most: R_e_named
    source: *strength
    cases:
      # The source has no figure for a fitted body, so it takes the lower of seat and body.
      - {when: vehicle_kind == "passenger", formula: 'permissible("passenger", "body" if part == "body" else zone_group)'}
      - {when: vehicle_kind == "freight", formula: 'permissible("freight", "body" if part == "body" else zone_group)'}
      # Nor has it any for refrigerated wagons, which are freight wagons.
      - otherwise: permissible("freight", "body" if part == "body" else zone_group)
        source: {ref: bg-exercise, at: §2.2, basis: derived}
  near:
    title: How close a section must be to count as one of the four
    formula: s / 10
    unit: mm
    source: {at: a choice of this implementation, basis: derived}
  M_bend:
    title: Moment that bends the axle
    formula: M_v if plane == "vertical" else M_h
    unit: kN*m
    source: {at: statics, basis: derived}

checks:
  bending_stress: {title: Bending stress, require: sigma <= sigma_max, source: *strength}

contradictions:
  wagon_has_no_gear:
    require: not drive_parts and not any(part == "gear_seat", over=section)
    message: The axle has a gear, a gear seat or drive bearings, but the method covers hauled wagons only
  notch_within_method:
    when: notch == "groove"
    require: groove_is_a_relief
    message: The method has no notch factor, so it cannot judge a groove; use en-13103

doubts:
  fillet_within_method:
    when: segment_has_fillet
    require: transition_is_ordinary
    keys: [axle.profile.*.radius, axle.profile]
    message: &sharp The method has no notch factor, and this radius is under a tenth of the diameter
  listed_fillet_within_method:
    when: given("axle.sections") and notch_listed == "fillet"
    require: is_ordinary_radius(r_listed, d_listed, false)
    keys: [axle.sections.*.radius, axle.sections]
    message: *sharp

advice:
  bearing_end_covered:
    require: given("axle.profile") or any(part == "journal" and notch == "none", over=section)
    message: The method names a section at the inner end of the bearing, and the case has no plain journal section
    source: *strength
  journal_fillet_covered:
    require: any(part == "journal" and notch != "none", over=section)
    message: The method names a section in the journal's fillet, and the case has none
    source: *strength
  middle_covered:
    require: any(abs(y - b) <= near, over=section)
    message: The method names a section in the middle of the axle, and the case has none near it
    source: *strength

recorded: [fitted]

compare:
  by: section
  roles: {journal_force: P1, lateral_force: H, moment: M_R, limit: sigma_max}

result_tables:
  forces: {title: Forces, columns: [k_d, P_st, P1, P2, H, H_x, R_1]}
  stresses: {title: Sections, worst_of: section, columns: [y, d, W, M_h, M_max, sigma, sigma_max]}

figures:
  free_body:
    title: Forces
    to_scale: true
    onto: wheelset
    governing: [side]
    layers:
      - {kind: forces, x: y_load, y: above_axle, show: P1, pointing: down}
      - {kind: forces, x: y_far_load, y: above_axle, show: P2, pointing: down}
      - {kind: forces, x: y_wheel, y: below_wheel, show: R_1, pointing: up}
      - {kind: forces, x: y_far_wheel, y: below_wheel, show: R_2, pointing: up}
      - {kind: forces, x: y_wheel, y: below_wheel, show: H, pointing: right, when: side == "left"}
      - {kind: forces, x: y_wheel, y: below_wheel, show: H, pointing: left, when: side == "right"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: left, when: side == "left"}
      - {kind: forces, x: y_far_load, y: y_first, show: H, pointing: right, when: side == "right"}
  moment_diagram:
    title: Moments along the axle
    governing: [side]
    layers:
      - {kind: curve, x: y, y: M_R, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: M_v, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
      - {kind: curve, x: y, y: M_h, from: y_first, until: journal_spacing, steps: [y_wheel, y_i]}
  stress_diagram:
    title: Bending stress and its limit
    when: given("axle")
    beneath: axle_alone
    layers:
      - {kind: line, x: y_plotted, y: sigma, along: [section], when: given("axle.profile")}
      - {kind: line, x: y_plotted, y: sigma_max, along: [section], when: given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma, when: not given("axle.profile")}
      - {kind: points, x: y_plotted, y: sigma_max, when: not given("axle.profile")}

chapters:
  loads: {values: [P1, P2, H, H_x]}
  reactions: {values: [R_1]}
  moments: {values: [M_R, M_max]}
  stresses: {values: [sigma]}
  limits: {values: [sigma_max]}
