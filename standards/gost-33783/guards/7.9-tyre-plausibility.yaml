# Inputs of a tyre that are probably mistakes. The thresholds are railcalc's own.
format: 1
part: tyre

contradictions:
  losses_have_their_interference:
    when: given(Delta_set) or given(Rz_1) or given(Rz_2)
    require: given(Delta_m)
    message: >-
      A set or a roughness is given, but these are subtracted only from the interference at assembly. Give that
      interference (tyre.assembly_interference), or remove them
  tread_is_worn:
    # A larger diameter gives less heating. The 2 mm allow for rounding.
    when: given("tyre.braking")
    require: D_tread <= D_1 + 2 * B_worn + unit("2 mm")
    message: >-
      The tread diameter is larger than the seat diameter plus twice the least thickness, with 2 mm allowed for
      rounding. Give the diameter of the worn tyre, not of the new one (tyre.tread_diameter)

doubts:
  pressure_within_ring:
    # A thin steel ring on a rigid centre gives the most that an interference can.
    when: not has_tyre_outline
    require: >-
      sum(p_band * h_band, over=band) / sum(h_band, over=band) <= unit("210 GPa") * Delta_p / D_1 * 2 * (B_worn if
      given(B_worn) else unit("110 mm")) / D_1 * H_tyre / sum(h_band, over=band)
    keys: [tyre.contact]
    message: >-
      The mean contact pressure is higher than this interference can produce in a tyre of this thickness. Check the
      pressures and the widths of the bands
  torque_up_to_adhesion:
    require: M_wheel >= 0.1 * S_load * D_tread / 2
    keys: [tyre.max_torque]
    message: >-
      The highest torque on the wheel is below the torque at an adhesion coefficient of 0.1. Check it against the
      traction characteristic
  band_is_no_total:
    when: count(over=band) >= 3
    require: abs(2 * h_band - sum(h_band, over=band)) > 0.005 * sum(h_band, over=band)
    keys: [tyre.contact.*.width]
    message: >-
      The difference between the width of this contact band and that of all the others together is almost zero. Remove
      it if it is their total
  tyre_wears:
    when: given("tyre.braking")
    require: B_0 - B_worn >= unit("10 mm")
    keys: [tyre.new_thickness, tyre.thickness]
    message: >-
      The new tyre is less than 10 mm thicker than the worn one. Check both thicknesses, because a smaller difference
      gives a smaller loss of interference

departures:
  tyre_of_the_case:
    when: n_tyre_req < 2 or f_tyre > 0.2
    keys: [tyre.required_factor, tyre.friction]
    message: The case gives the tyre's fit a required safety factor below 2.0, or a friction coefficient above 0.20

revisions:
  - since: 0.5.0
    of: [tread_is_worn, tyre_wears]
    why: >-
      A tyre cannot pass after braking with the new tyre's diameter. Almost equal thicknesses, new and worn, must be
      confirmed.
  - since: 0.5.0
    of: [pressure_within_ring, band_is_no_total]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
