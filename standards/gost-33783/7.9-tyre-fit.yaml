# The tyre's fit, and its loss in long braking (7.9 and annex Д). The empirical formulas are in kN, m and s.
format: 1
uses: [common/sources, ./guards/7.9-tyre-plausibility, ./guards/7.9-tyre-fit]
part: tyre

axes:
  band:
    title: Contact band
    from: tyre.contact
    instead: [{given: tyre.outline, labels: [whole]}]

blocks:
  tyre:
    title: Tyre and its fit
    help: >-
      These values give the torque that the fit of the tyre on its wheel centre can transmit (7.9). For a tyre alone,
      keep this block and the vehicle (vehicle), and delete all other blocks.
  tyre.contact:
    title: Contact pressures under the tyre
    help: >-
      Divide the width of the tyre's seat into one or more bands, and give the pressure on each. Leave the list out if
      the case has the tyre's outline.
  tyre.braking:
    title: Long braking on a slope
    help: Brake blocks heat the tyre and loosen its fit. Add these values to have the fit checked after braking (7.9.2).

inputs:
  D_tread:
    title: Tread diameter of the worn tyre
    help: >-
      Give the diameter of the rolling circle when the tyre is worn to its least thickness, as the example in annex Д
      does. It is the seat diameter plus twice that thickness.
    symbol: D
    from: tyre.tread_diameter
    unit: mm
    above: 0
    usual: 400..2300
    usual_ratio: {to: D_1, range: 1.02..1.4}
  D_1:
    title: Seat diameter of the tyre
    help: >-
      This is the nominal diameter of the fit between the tyre and the wheel centre, from the drawing. Leave it out if
      the case has the tyre's outline. The check after braking covers only 900 and 1070 mm (equation 68).
    from: tyre.seat_diameter
    unit: mm
    above: 0
    usual: 350..2200
    default: {when: has_tyre_outline, formula: "2 * first(r_tyre_corner, over=tyre_corner)"}
  H_tyre:
    title: Width of the tyre
    help: This is the full width of the tyre between its side faces, from the drawing.
    symbol: H
    from: tyre.width
    unit: mm
    above: 0
    usual: 70..160
  B_worn:
    title: Least thickness of the tyre
    help: >-
      This is the radial thickness from the seat to the rolling circle when the tyre is worn to its limit. Take it from
      the drawing or the maintenance rules.
    symbol: B
    from: tyre.thickness
    unit: mm
    above: 0
    usual: 15..110
  B_0:
    title: Thickness of the new tyre
    help: This is the radial thickness from the seat to the rolling circle when the tyre is new, from the drawing.
    from: tyre.new_thickness
    unit: mm
    above: 0
    usual: 40..110
  Delta_p:
    title: Design interference of the tyre
    help: >-
      This is the interference on the diameter that remains after the roughness is flattened and the wheel centre has
      set (equation 60). Instead, you may give the interference at assembly and the roughness of both surfaces. The
      least value that the drawing allows governs the fit, and the highest governs the stresses, so check each.
    from: tyre.interference
    unit: mm
    above: 0
    usual: 0.2..3.5
    usual_ratio: {to: D_1, range: 0.0005..0.0018}
    default: {when: given(Delta_m), formula: Delta_m - 1.2 * (Rz_1 + Rz_2) - Delta_set}
    source: &design {ref: gost-33783, at: eq. 60, basis: printed}
  Delta_m:
    title: Tyre interference at assembly
    help: >-
      This is the interference on the diameter, measured before the tyre is fitted. Take it from the drawing, for which
      7.9.2 refers to GOST 11018. Give either this or the design interference. The least value that the drawing allows
      governs the fit, and the highest governs the stresses, so check each.
    from: tyre.assembly_interference
    unit: mm
    above: 0
    usual: 0.3..4
    usual_ratio: {to: D_1, range: 0.0007..0.002}
  Rz_1:
    title: Roughness of the tyre's bore
    help: >-
      Take the roughness Rz of the tyre's bore from the drawing. It is needed only with the interference at assembly.
    from: tyre.tyre_roughness
    unit: um
    at_least: 0
    usual: 1..100
  Rz_2:
    title: Roughness of the centre's rim
    help: >-
      Take the roughness Rz of the wheel centre's seat for the tyre from the drawing. It is needed only with the
      interference at assembly.
    from: tyre.centre_roughness
    unit: um
    at_least: 0
    usual: 1..100
  Delta_set:
    title: Permanent set of the wheel centre
    help: >-
      This is the permanent loss of diameter of the wheel centre when the tyre is fitted. Clause 7.9.2 allows at most 20
      % of the interference at assembly. If you leave it out, that much is assumed.
    from: tyre.set
    unit: mm
    at_least: 0
    usual: [0, 0.01..1.5]
    default: {formula: 0.2 * Delta_m}
    source: *design
  p_band:
    title: Contact pressure on the band
    help: >-
      This is the mean pressure on this band of the tyre's seat at the design interference, with the tyre worn to its
      least thickness. Take it from your own calculation, by formulas or by finite elements (7.9.1).
    symbol: p_i
    from: tyre.contact.*.pressure
    unit: MPa
    at_least: 0
    usual: [0, 0.5..150]
    default: {when: has_tyre_outline, formula: p_tyre_seat}
  h_band:
    title: Width of the contact band
    help: >-
      This is the axial width of the part of the tyre's seat on which this pressure acts. The bands together make up the
      width that is in contact.
    symbol: h_i
    from: tyre.contact.*.width
    unit: mm
    above: 0
    usual: 0.5..160
    default: {when: has_tyre_outline, formula: L_tyre_seat}
  f_tyre:
    title: Friction in the tyre's seat
    help: This is the friction coefficient between the tyre and the wheel centre. Clause 7.9.1 gives 0.20.
    from: tyre.friction
    above: 0
    at_most: 1
    usual: 0.1..0.25
    default: 0.20
    source: &torque {ref: gost-33783, at: eq. 59, basis: printed}
  M_wheel:
    title: Highest torque on one wheel
    help: >-
      This is the highest torque in service on one wheel, not on the whole wheelset. Take it from the traction
      characteristic of the vehicle (7.9.3).
    from: tyre.max_torque
    unit: kN*m
    above: 0
    usual: 0.5..150
  n_tyre_req:
    title: Required factor of the tyre's fit
    help: >-
      This is the least ratio of the torque that the fit can transmit to the highest torque on the wheel. Equation 69
      gives 1.5 to 2.0, and the higher value is the safer one.
    symbol: n_req,tyre
    from: tyre.required_factor
    at_least: 1.5
    usual: 1.5..4
    default: 2.0
    source: &margin {ref: gost-33783, at: eq. 69, basis: printed}
  S_load:
    title: Static load on one wheel
    help: >-
      This is the vertical load of one wheel on the rail, which is half of the axle load. Take it from the mass balance.
    symbol: S_st
    from: tyre.braking.wheel_load
    unit: kN
    above: 0
    usual: 15..200
  F_brake:
    title: Braking force on one wheel
    help: >-
      This is the friction force of all the blocks on one wheel: their pressing force times their friction coefficient
      (equation 67). Take it from the brake calculation for a steady speed down the slope.
    symbol: F_br
    from: tyre.braking.force
    unit: kN
    above: 0
    usual: 0.3..40
    usual_ratio: {to: F_downhill, range: 0.5..1.6}
  V_slope:
    title: Speed down the slope
    help: This is the steady speed at which the vehicle is braked down the slope. The example in annex Д uses 50 km/h.
    from: tyre.braking.speed
    unit: km/h
    above: 0
    usual: 10..160
  t_brake:
    title: Duration of braking
    help: >-
      This is the time for which the blocks are applied without a break. Take it from the length of the slope and the
      speed. For tests up to 120 km/h, 7.3.5 gives 25 to 30 minutes at 30 to 37 kW.
    symbol: t
    from: tyre.braking.duration
    unit: s
    above: 0
    usual: 60..7200
  gradient:
    title: Gradient of the slope
    help: >-
      This is the mean fall of the track over the distance that is braked, as a positive number. Take it from the
      profile of the line.
    symbol: i_slope
    from: tyre.braking.gradient
    unit: ‰
    above: 0
    at_most: 200
    usual: 3..120
  alpha_R:
    title: Share of the heat entering the wheel
    help: >-
      This is the part of the braking heat that enters the wheel, and it depends on the type and number of blocks. The
      example in annex Д uses 0.7 for two flanged blocks on each wheel.
    from: tyre.braking.heat_share
    above: 0
    at_most: 1
    usual: 0.4..1
  epsilon_heat:
    title: Factor for uneven heating
    help: This factor of equation 62 allows for the uneven heating of the wheel. The example in annex Д uses 0.5.
    symbol: epsilon
    from: tyre.braking.unevenness
    above: 0
    usual: 0.3..1.5
  q_0:
    title: Critical heat flux of a new tyre
    help: >-
      This is the heat flux into the tread of a new tyre at which its fit comes loose (equation 65). The example in
      annex Д uses 88.5 kW/m².
    from: tyre.braking.critical_flux
    unit: kW/m^2
    above: 0
    usual: 30..170

tables:
  heating_constants:
    title: Constant of the heating exponent
    outside: >-
      Equation 68 covers only tyre seats of 900 and 1070 mm. Check the seat diameter (tyre.seat_diameter), or assess the
      fit after braking in another way
    source: &exponent {ref: gost-33783, at: eq. 68, basis: printed}
    keys: {seat_diameter: m}
    columns: {constant: number}
    rows:
      - [0.9, 800]
      - [1.07, 370]

values:
  M_cold:
    title: Torque that the tyre's fit can transmit when cold
    formula: "pi * D_1**2 / 2 * f_tyre * sum(p_band * h_band, over=band)"
    unit: kN*m
    source: *torque
  Delta_loss:
    title: Interference lost in braking
    formula: Delta_1 + Delta_2
    unit: mm
    source: {ref: gost-33783, at: eq. 61, basis: printed}
  root_t:
    title: Square root of the braking time in seconds
    symbol: √t
    formula: sqrt(t_brake / unit("s"))
    source: &heating {ref: gost-33783, at: eq. 62–64, basis: printed}
  beta_heat:
    title: Heating factor of the tyre
    symbol: beta
    formula: 1 - exp(-2.68 * 145 * (B_worn / unit("m")) / root_t)
    source: *heating
  h_drop:
    title: Height lost while braking
    symbol: h
    formula: gradient * V_slope * t_brake
    unit: m
    source: *heating
  Delta_1:
    title: Interference lost to uneven heating
    formula: >-
      0.33e-7 * alpha_R * beta_heat * epsilon_heat * S_load * h_drop
      / (B_worn * H_tyre * D_tread * root_t * unit("kN/m^2"))
      * (1 - exp(-0.03 * root_t)) * D_1
    unit: mm
    source:
      ref: gost-33783
      at: eq. 62 and §Д.2
      basis: corrected
      printed: "62: S [N]"
      note: The load S must be in kN, as in the example of annex Д.
  Delta_2:
    title: Interference lost to the temperature step at the contact
    formula: unit("11.6e-6 1/K") * D_1 * R_heat * q_heat
    unit: mm
    source: *heating
  R_heat:
    title: Thermal resistance of the contact
    symbol: R_th
    formula: unit("1 m^2*K/kW") * (B_0 / B_worn)**1.75 * (q_heat / q_0)**0.6 * (1 - exp(-x_heat))
    unit: m^2*K/kW
    source:
      ref: gost-33783
      at: eq. 65 and §Д.2
      basis: corrected
      printed: "65: (H_0/H)^1.75"
      note: The ratio is that of the tyre's thicknesses, not of its widths, as in the example of annex Д.
  q_heat:
    title: Heat flux into the wheel
    symbol: q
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
    symbol: x_th
    formula: 1e-3 * (t_brake / unit("s")) / (heating_constants(D_1) * Delta_p / unit("m"))
    source: *exponent
  M_hot:
    title: Torque that the tyre's fit can transmit after braking
    formula: M_cold * max(1 - loss_share, 0)
    unit: kN*m
    source: {ref: gost-33783, at: §7.9.3, basis: derived}
  loss_share:
    title: Share of the interference lost in braking
    symbol: eta_loss
    formula: Delta_loss / Delta_p
    unit: "%"
    source: {ref: gost-33783, at: §Д.2, basis: printed}
  F_downhill:
    title: Downhill force on one wheel
    symbol: F_slope
    formula: S_load * gradient
    unit: kN
    source: {at: statics, basis: derived}

checks:
  tyre_cold: {title: Tyre fit when cold, require: M_cold / M_wheel >= n_tyre_req, source: *margin}
  tyre_braking:
    title: Tyre fit after braking
    when: given("tyre.braking")
    require: M_hot / M_wheel >= n_tyre_req
    source: *margin
  tyre_centre_set:
    title: Permanent set of the wheel centre
    when: given(Delta_set) and given(Delta_m)
    require: Delta_set <= 0.2 * Delta_m
    source: *design

not_assessed:
  tyre_without_braking:
    when: not given("tyre.braking")
    message: Loosening of the tyre in long braking
    help: To have it checked, describe the braking on a slope (tyre.braking).

results:
  - {value: Delta_loss, when: given("tyre.braking")}
  - {value: loss_share, when: given("tyre.braking")}

result_tables:
  tyre_heating_table:
    title: Loss of interference when the tyre is heated by braking
    columns: [Delta_loss, loss_share]

revisions:
  - since: 0.2.0
    of: [tyre_centre_set]
    why: The permanent set of the wheel centre may be at most a fifth of the interference at assembly.
  - since: 0.5.0
    of: [F_downhill]
    why: The quantity with which an input is compared has a name. The usual range is the same.
