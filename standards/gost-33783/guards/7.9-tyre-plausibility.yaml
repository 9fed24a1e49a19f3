# What a tyre's case is unlikely to mean. The thresholds of the doubts are ours.
format: 1
part: tyre

contradictions:
  losses_have_their_interference:
    when: given(Delta_set) or given(Rz_1) or given(Rz_2)
    require: given(Delta_m)
    message: Set and roughness are taken off tyre.assembly_interference only; give that, or remove them

doubts:
  pressure_within_ring:
    # A thin steel ring on a rigid centre gives the most that an interference can.
    when: not has_tyre_outline
    require: >-
      sum(p_band * h_band, over=band)
      <= unit("210 GPa") * Delta_p / D_1 * 2 * (B_worn if given(B_worn) else unit("110 mm")) / D_1 * H_tyre
    keys: [tyre.contact]
    message: The contact pressure is more than this interference can give in a tyre of this thickness
  torque_up_to_adhesion:
    require: M_wheel >= 0.1 * S_load * D_tread / 2
    keys: [tyre.max_torque]
    message: The highest torque would use an adhesion of less than 0.1
  band_is_no_total:
    when: count(over=band) >= 3
    require: abs(2 * h_band / sum(h_band, over=band) - 1) > 0.005
    keys: [tyre.contact.*.width]
    message: The band is as wide as all the others together, so it may be their total

departures:
  tyre_of_the_case:
    when: n_tyre_req < 2 or f_tyre > 0.2
    keys: [tyre.required_factor, tyre.friction]
    message: The required factor is below 2.0, or the friction above 0.20
