# The axle as on its drawing: segments from the left end, to the right end or, if mirrored, to the middle.
format: 1
within: ./axle
uses: [./guards/profile]

axes:
  segment: {title: Segment, from: axle.profile, absent: optional}

blocks:
  axle.profile:
    title: Axle profile
    help: >-
      List the segments of the axle as on its drawing, starting at the left end. Begin a new segment wherever the
      diameter or the part changes.

inputs:
  mirrored:
    title: Symmetric axle
    help: >-
      Choose yes to enter only the left half of the profile, up to the middle of the axle. The right half is then its
      mirror image.
    from: axle.mirrored
    type: boolean
    default: false
  y_left:
    title: Position of the axle's left end
    help: >-
      The position of the left end of the profile, measured from the left load plane (the middle of the left axle
      bearing). It is negative, because the end lies outside that plane. Leave it out if the profile is centred between
      the two bearings.
    from: axle.profile_start
    unit: mm
    usual: [-400..-10, 0]
    default: {formula: b - L_axle / 2}
    source: &geometry {at: the geometry, basis: derived}
  L_overall:
    title: Overall length of the axle
    help: >-
      The length of the whole axle from end to end, from the drawing. It is used only to check that the lengths of the
      segments add up.
    from: axle.length
    unit: mm
    typical: 2000
    above: 0
    usual: 500..3500
  rho:
    title: Density of the axle steel
    help: The density is used to calculate the mass of the axle from its profile.
    from: axle.density
    unit: kg/m^3
    above: 0
    usual: 7600..8100
    default: 7850 kg/m^3
  part_seg:
    symbol: part
    title: Part of the axle for the segment
    help: >-
      Choose which part the segment is; it decides the permissible stress. The journal carries the axle bearing, the
      collar lies between the journal and the wheel seat, and the body is the free shaft between the seats. A bearing
      seat carries a bearing of the motor or gearbox.
    from: axle.profile.*.part
    choices: [journal, collar, wheel_seat, gear_seat, disc_seat, bearing_seat, body]
  L_seg:
    title: Length of the segment
    help: >-
      The length from shoulder to shoulder, including the fillets that lie on this segment. On a symmetric axle, the
      last segment ends at the middle of the axle.
    from: axle.profile.*.length
    unit: mm
    typical: 500
    above: 0
    usual: 3..2000
  d_seg:
    title: Diameter of the segment when new
    help: The outer diameter of the new axle, from the drawing. For a taper, give the diameter at its left end.
    from: axle.profile.*.diameter
    unit: mm
    above: 0
    usual: 40..400
  r_seg:
    title: Transition radius to the next segment
    help: >-
      The radius of the fillet or groove at the right end of this segment, where the next segment begins. It is needed
      wherever the diameter changes. If the transition has two radii, give the larger one here.
    from: axle.profile.*.radius
    unit: mm
    above: 0
    usual: 1..600
  D_hub:
    title: Outer diameter of the hub
    help: >-
      The outer diameter of the hub of the wheel, gear or disc on this seat, from the drawing of that part. It is needed
      for the stress concentration in a fillet that rises to the seat.
    from: axle.profile.*.hub_diameter
    unit: mm
    above: 0
    usual: 60..700
    usual_ratio: {to: d_seg, range: 1.1..2.2}
  notch_seg:
    symbol: notch
    title: Kind of notch on the segment
    help: >-
      Choose groove if the segment is a relief groove between two thicker segments. Otherwise its transitions to thicker
      segments are fillets.
    from: axle.profile.*.notch
    choices: [fillet, groove]
    default: fillet
  fitted_seg:
    symbol: fitted
    title: Fitted part on the segment
    help: >-
      Choose yes if a hub, a bearing or a ring is pressed or shrunk on here, and no for a free surface or a plain
      bearing. If you leave it out, every segment counts as fitted except a body segment without a hub.
    from: axle.profile.*.fitted
    type: boolean
    default: {formula: part_seg != "body" or given(D_hub)}
  Delta_seg:
    title: Repair allowance of the segment
    help: >-
      The amount by which repairs may reduce the diameter (not the radius), from the drawing or the maintenance rules.
      The stress is calculated with the reduced diameter.
    from: axle.profile.*.repair_allowance
    unit: mm
    at_least: 0
    usual: [0, 0.1..20]
    default: 0 mm

values:
  halves:
    title: Number of times that the entered profile occurs in the axle
    symbol: n_profile
    formula: 2 if mirrored else 1
    source: *geometry
  L_axle: {title: Length of the axle, formula: "halves * sum(L_seg, over=segment)", unit: mm, source: *geometry}
  y_end:
    title: Position of the right end of the segment
    formula: "y_left + cumsum(L_seg, over=segment)"
    unit: mm
    source: *geometry
  y_start: {title: Position of the left end of the segment, formula: y_end - L_seg, unit: mm, source: *geometry}
  has_hub:
    title: A hub sits on the segment
    formula: given(D_hub) or (part_seg in ("wheel_seat", "gear_seat", "disc_seat") and fitted_seg)
    source: *geometry
  mu_seg:
    title: Mass per unit length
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
    title: Mass of the axle between the rolling circles
    formula: >-
      halves * (sum(mu_seg * max(min(y_end, b + s) - max(y_start, l), 0), over=segment)
      + (sum(m_fillet, over=(segment, end), where=l < y_shoulder < b + s) if counts_fillets else 0))
    unit: kg
    source: *geometry

results:
  - {value: L_overall, when: given(L_overall) and given("axle.profile")}
  - {value: m_axle, when: given("axle.profile")}
  - {value: m_between, when: given("axle.profile")}

result_tables:
  axle_mass_table:
    title: Length and mass of the axle
    columns: [L_overall, m_axle, m_between]

bookkeeping: [halves, has_hub, y_end, y_start]
