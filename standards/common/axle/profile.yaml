# The axle as on its drawing: segments from the left end, to the right end or, if mirrored, to the middle.
format: 1
within: ./axle
uses: [./guards/profile]

axes:
  segment: {title: Segment, from: axle.profile, absent: optional}

inputs:
  mirrored:
    title: Whether the profile ends at the middle and is mirrored
    from: axle.mirrored
    type: boolean
    default: false
  y_left:
    title: Position of the axle's left end (negative beyond the load plane)
    from: axle.profile_start
    unit: mm
    usual: [-400..-10, 0]
    default: {formula: b - L_axle / 2}
    source: &geometry {at: geometry, basis: derived}
  L_overall:
    title: Overall length of the axle, as a cross-check of the profile
    from: axle.length
    unit: mm
    typical: 2000
    above: 0
    usual: 500..3500
  rho:
    title: Density of the axle
    from: axle.density
    unit: kg/m^3
    above: 0
    usual: 7600..8100
    default: 7850 kg/m^3
  part_seg:
    symbol: part
    title: Part of the axle
    from: axle.profile.*.part
    choices: [journal, collar, wheel_seat, gear_seat, disc_seat, bearing_seat, body]
  L_seg:
    title: Length of the segment from shoulder to shoulder
    from: axle.profile.*.length
    unit: mm
    typical: 500
    above: 0
    usual: 3..2000
  d_seg: {title: Diameter of the segment when new, from: axle.profile.*.diameter, unit: mm, above: 0, usual: 40..400}
  r_seg:
    title: Radius of the transition to the next segment
    from: axle.profile.*.radius
    unit: mm
    above: 0
    usual: 1..600
  D_hub:
    title: Outer diameter of the hub on this seat
    from: axle.profile.*.hub_diameter
    unit: mm
    above: 0
    usual: 60..700
    usual_ratio: {to: d_seg, range: 1.1..2.2}
  notch_seg:
    symbol: notch
    title: Form of the transitions that end on this segment
    from: axle.profile.*.notch
    choices: [fillet, groove]
    default: fillet
  fitted_seg:
    symbol: fitted
    title: Whether a part is fitted on the segment
    from: axle.profile.*.fitted
    type: boolean
    default: {formula: part_seg != "body" or given(D_hub)}
  Delta_seg:
    title: Diameter that repairs may remove
    from: axle.profile.*.repair_allowance
    unit: mm
    at_least: 0
    usual: [0, 0.1..20]
    default: 0 mm

values:
  halves: {title: Times that the profile stands on the axle, formula: 2 if mirrored else 1, source: *geometry}
  L_axle: {title: Length of the axle, formula: "halves * sum(L_seg, over=segment)", unit: mm, source: *geometry}
  y_end: {title: Right end of the segment, formula: "y_left + cumsum(L_seg, over=segment)", unit: mm, source: *geometry}
  y_start: {title: Left end of the segment, formula: y_end - L_seg, unit: mm, source: *geometry}
  has_hub:
    title: Whether a hub sits on the segment
    formula: given(D_hub) or (part_seg in ("wheel_seat", "gear_seat", "disc_seat") and fitted_seg)
    source: *geometry
  mu_seg:
    title: Mass for each length
    unit: kg/m
    source: *geometry
    cases:
      - {when: is_tapered, formula: rho * pi * ((d_seg**2 + d_seg * d_far + d_far**2) / 3 - bore_seg**2) / 4}
      - otherwise: rho * pi * (d_seg**2 - bore_seg**2) / 4
  m_axle:
    title: Mass of the axle
    unit: kg
    source: *geometry
    cases:
      - when: counts_fillets
        formula: halves * (sum(mu_seg * L_seg, over=segment) + sum(m_fillet, over=(segment, end)))
      - otherwise: halves * sum(mu_seg * L_seg, over=segment)
  m_between:
    title: Mass of the profile between the rolling circles
    formula: >-
      halves * (sum(mu_seg * max(min(y_end, b + s) - max(y_start, l), 0), over=segment)
      + (sum(m_fillet, over=(segment, end), where=l < y_shoulder < b + s) if counts_fillets else 0))
    unit: kg
    source: *geometry

results:
  - {value: L_overall, when: given(L_overall) and given("axle.profile")}
  - {value: m_axle, when: given("axle.profile")}
  - {value: m_between, when: given("axle.profile")}

bookkeeping: [halves, has_hub, y_end, y_start]
