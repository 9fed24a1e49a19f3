# The axle's bending moments and required diameter (7.5.3, eq. 19–31). The drive's term of eq. 23–30, M_drive, stands
# with its forces in 7.3.11-drive-loads.yaml.
format: 1
within: ./7.7.1-axle-strength

values:
  M_masses:
    title: Moment of the discs, gears and other masses between the leading wheel and the section
    symbol: M_m
    formula: sum(F_i * max(u - u_i, 0), over=unsprung)
    unit: kN*m
    source: {at: statics, basis: derived}
  M_b:
    title: Bending moment
    unit: kN*m
    cases:
      # The printed moments have a term for a gear, but none for a disc.
      - when: between and any(kind_i in ("disc", "other"), over=unsprung)
        formula: P * u + Y_rail * R - S * (u - l) + M_masses + M_drive
        source: {ref: gost-33783, at: eq. 20–30, basis: derived}
      - when: between
        formula: P * u + Y_rail * R - S * (u - l) + M_masses + M_drive
        source: {ref: gost-33783, at: eq. 20–30, basis: printed}
      - {when: u < b, formula: P * u, source: {ref: gost-33783, at: eq. 19, basis: printed}}
      - {otherwise: P_other * (2 * b - u), source: {at: statics, basis: derived}}
  M_abs:
    title: Absolute value of the bending moment
    unit: kN*m
    source: &worst {ref: gost-33783, at: §7.5.3, basis: derived}
    cases:
      # Equation 5 counts a tooth force that the bearings cancel, so the axle would not be in equilibrium.
      # Neither reading is always the safer, so both are taken.
      - when: between and geared and drive_type == "axle_gearbox"
        formula: max(abs(M_b), abs(M_b - S_tooth * (u - l)))
      - otherwise: abs(M_b)
  M_max: {title: Largest bending moment, formula: "max(M_abs, over=(side, jolt))", unit: kN*m, source: *worst}
  d_req:
    title: Diameter that a solid section requires for bending alone
    formula: cbrt(32 * M_max * n_req / (pi * sigma_D)) + Delta
    unit: mm
    source: {ref: gost-33783, at: eq. 31, basis: printed}
  M_own:
    title: Moment of the axle's own mass, spread between the wheels
    unit: kN*m
    source: &closed {at: statics, basis: derived}
    cases:
      - {when: between, formula: F_span * (u - l)**2 / (4 * s)}
      - otherwise: 0
  bent:
    title: The section carries a bending moment
    symbol: loaded in bending
    formula: y > 0 and y < 2 * b
    source: {at: statics, basis: derived}
  M_bend:
    title: Bending moment for the deflection, including the axle's own mass
    formula: M_b + M_own if plane == "vertical" else 0
    unit: kN*m
    source: *closed

bookkeeping: [bent]
