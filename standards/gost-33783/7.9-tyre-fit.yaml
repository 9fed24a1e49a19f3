# The tyre's fit, and its loss in long braking (7.9 and annex Д). The empirical formulas are in kN, m and s.
format: 1
uses: [common/sources, ./guards/7.9-tyre-plausibility, ./guards/7.9-tyre-fit]
part: tyre

axes:
  band:
    title: Band of the tyre's seat
    from: tyre.contact
    instead: [{given: tyre.outline, labels: [whole]}]

inputs:
  D_tread:
    title: Diameter of the tread
    from: tyre.tread_diameter
    unit: mm
    above: 0
    usual: 400..2300
    usual_ratio: {to: D_1, range: 1.02..1.4}
  D_1:
    title: Diameter of the tyre's seat
    from: tyre.seat_diameter
    unit: mm
    above: 0
    usual: 350..2200
    default: {when: has_tyre_outline, formula: "2 * first(r_tyre_corner, over=tyre_corner)"}
  H_tyre: {title: Width of the tyre, from: tyre.width, unit: mm, above: 0, usual: 70..160}
  B_worn: {title: Least thickness of the tyre, from: tyre.thickness, unit: mm, above: 0, usual: 15..110}
  B_0: {title: Thickness of a new tyre, from: tyre.new_thickness, unit: mm, above: 0, usual: 40..110}
  Delta_p:
    title: Design interference
    from: tyre.interference
    unit: mm
    above: 0
    usual: 0.2..3.5
    usual_ratio: {to: D_1, range: 0.0005..0.0018}
    default: {when: given(Delta_m), formula: Delta_m - 1.2 * (Rz_1 + Rz_2) - Delta_set}
    hint: Or give the assembly interference and both roughnesses.
    source: &design {ref: gost-33783, at: eq. 60, basis: printed}
  Delta_m:
    title: Interference at assembly
    from: tyre.assembly_interference
    unit: mm
    above: 0
    usual: 0.3..4
    usual_ratio: {to: D_1, range: 0.0007..0.002}
  Rz_1: {title: Roughness of the tyre's bore, from: tyre.tyre_roughness, unit: um, at_least: 0, usual: 1..100}
  Rz_2: {title: Roughness of the wheel centre, from: tyre.centre_roughness, unit: um, at_least: 0, usual: 1..100}
  Delta_set:
    title: Plastic set of the wheel centre
    from: tyre.set
    unit: mm
    at_least: 0
    usual: [0, 0.01..1.5]
    default: {formula: 0.2 * Delta_m}
    source: *design
  p_band:
    title: Contact pressure at the design interference
    from: tyre.contact.*.pressure
    unit: MPa
    at_least: 0
    usual: [0, 0.5..150]
    default: {when: has_tyre_outline, formula: p_tyre_seat}
  h_band:
    title: Width of the band
    from: tyre.contact.*.width
    unit: mm
    above: 0
    usual: 0.5..160
    default: {when: has_tyre_outline, formula: L_tyre_seat}
  f_tyre:
    title: Friction in the tyre's seat
    from: tyre.friction
    above: 0
    at_most: 1
    usual: 0.1..0.25
    default: 0.20
    source: &torque {ref: gost-33783, at: eq. 59, basis: printed}
  M_wheel: {title: Highest torque on one wheel, from: tyre.max_torque, unit: kN*m, above: 0, usual: 0.5..150}
  n_tyre_req:
    title: Required safety factor of the tyre's fit
    from: tyre.required_factor
    at_least: 1.5
    usual: 1.5..4
    default: 2.0
    source: &margin {ref: gost-33783, at: eq. 69, basis: printed}
  S_load: {title: Vertical load on the wheel, from: tyre.braking.wheel_load, unit: kN, above: 0, usual: 15..200}
  F_brake:
    title: Friction force of the blocks on the wheel
    from: tyre.braking.force
    unit: kN
    above: 0
    usual: 0.3..40
    usual_ratio: {to: S_load * gradient, range: 0.5..1.6}
  V_slope: {title: Speed on the slope, from: tyre.braking.speed, unit: km/h, above: 0, usual: 10..160}
  t_brake: {title: Duration of braking, from: tyre.braking.duration, unit: s, above: 0, usual: 60..7200}
  gradient: {title: Gradient of the slope, from: tyre.braking.gradient, unit: ‰, above: 0, at_most: 200, usual: 3..120}
  alpha_R:
    title: Share of the heat that enters the wheel
    from: tyre.braking.heat_share
    above: 0
    at_most: 1
    usual: 0.4..1
  epsilon_heat: {title: Factor for uneven heating, from: tyre.braking.unevenness, above: 0, usual: 0.3..1.5}
  q_0:
    title: Critical heat flux of a new tyre
    from: tyre.braking.critical_flux
    unit: kW/m^2
    above: 0
    usual: 30..170

tables:
  heating_constants:
    title: Constant of the heating exponent
    outside: Equation 68 covers only a tyre.seat_diameter of 900 or 1070 mm.
    source: &exponent {ref: gost-33783, at: eq. 68, basis: printed}
    keys: {seat_diameter: m}
    columns: {constant: number}
    rows:
      - [0.9, 800]
      - [1.07, 370]

values:
  M_cold:
    title: Torque that the cold fit holds
    formula: "pi * D_1**2 / 2 * f_tyre * sum(p_band * h_band, over=band)"
    unit: kN*m
    source: *torque
  Delta_loss:
    title: Interference lost in braking
    formula: Delta_1 + Delta_2
    unit: mm
    source: {ref: gost-33783, at: eq. 61, basis: printed}
  root_t:
    title: Root of the duration in seconds
    formula: sqrt(t_brake / unit("s"))
    source: &heating {ref: gost-33783, at: eq. 62–64, basis: printed}
  beta_heat:
    title: Heating factor of the tyre
    formula: 1 - exp(-2.68 * 145 * (B_worn / unit("m")) / root_t)
    source: *heating
  h_drop: {title: Height lost while braking, formula: gradient * V_slope * t_brake, unit: m, source: *heating}
  Delta_1:
    title: Interference lost to uneven heating
    formula: >-
      0.33e-7 * alpha_R * beta_heat * epsilon_heat * S_load * h_drop / (B_worn * H_tyre * D_tread * root_t * unit("kN/m^2"))
      * (1 - exp(-0.03 * root_t)) * D_1
    unit: mm
    source: {ref: gost-33783, at: eq. 62 and §Д.2, basis: corrected, printed: "62: S [N]"}
  Delta_2:
    title: Interference lost to the temperature step at the contact
    formula: unit("11.6e-6 1/K") * D_1 * R_heat * q_heat
    unit: mm
    source: *heating
  R_heat:
    title: Thermal resistance of the contact
    formula: unit("1 m^2*K/kW") * (B_0 / B_worn)**1.75 * (q_heat / q_0)**0.6 * (1 - exp(-x_heat))
    unit: m^2*K/kW
    source: {ref: gost-33783, at: eq. 65 and §Д.2, basis: corrected, printed: "65: (H_0/H)^1.75"}
  q_heat:
    title: Heat flux into the wheel
    formula: W_T * alpha_R / (pi * D_tread * H_tyre)
    unit: kW/m^2
    source: {ref: gost-33783, at: eq. 66, basis: printed}
  W_T:
    title: Braking power on one wheel
    formula: F_brake * V_slope
    unit: kW
    source: {ref: gost-33783, at: eq. 67, basis: printed}
  x_heat:
    title: Heating exponent
    formula: 1e-3 * (t_brake / unit("s")) / (heating_constants(D_1) * Delta_p / unit("m"))
    source: *exponent
  M_hot:
    title: Torque that the fit holds after braking
    formula: M_cold * max(1 - loss_share, 0)
    unit: kN*m
    source: {ref: gost-33783, at: §7.9.3, basis: derived}
  loss_share:
    title: Share of the interference lost
    formula: Delta_loss / Delta_p
    unit: "%"
    source: {ref: gost-33783, at: §Д.2, basis: printed}

checks:
  tyre_cold: {title: Tyre fit when cold, require: M_cold / M_wheel >= n_tyre_req, source: *margin}
  tyre_braking:
    title: Tyre fit after braking
    when: given("tyre.braking")
    require: M_hot / M_wheel >= n_tyre_req
    source: *margin
  tyre_centre_set:
    title: Plastic set of the wheel centre
    when: given(Delta_set) and given(Delta_m)
    require: Delta_set <= 0.2 * Delta_m
    source: *design

not_assessed:
  tyre_without_braking:
    when: not given("tyre.braking")
    message: Loss of the tyre's fit in braking (no tyre.braking block)

results:
  - {value: Delta_loss, when: given("tyre.braking")}
  - {value: loss_share, when: given("tyre.braking")}

revisions:
  - since: 0.2.0
    of: [tyre_centre_set]
    why: The wheel centre's set may be a fifth of the interference at most.
