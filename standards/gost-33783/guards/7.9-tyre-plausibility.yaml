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

doubts:
  pressure_within_ring:
    # A thin steel ring on a rigid centre gives the most that an interference can.
    when: not has_tyre_outline
    require: >-
      sum(p_band * h_band, over=band)
      <= unit("210 GPa") * Delta_p / D_1 * 2 * (B_worn if given(B_worn) else unit("110 mm")) / D_1 * H_tyre
    keys: [tyre.contact]
    message: >-
      The contact pressure is higher than this interference can produce in a tyre of this thickness. Check the pressures
      and the widths of the bands
  torque_up_to_adhesion:
    require: M_wheel >= 0.1 * S_load * D_tread / 2
    keys: [tyre.max_torque]
    message: >-
      The highest torque on the wheel corresponds to an adhesion coefficient of less than 0.1. Check it against the
      traction characteristic
  band_is_no_total:
    when: count(over=band) >= 3
    require: abs(2 * h_band / sum(h_band, over=band) - 1) > 0.005
    keys: [tyre.contact.*.width]
    message: This contact band is as wide as all the others together. Remove it if it is their total

departures:
  tyre_of_the_case:
    when: n_tyre_req < 2 or f_tyre > 0.2
    keys: [tyre.required_factor, tyre.friction]
    message: The case gives the tyre's fit a required safety factor below 2.0, or a friction coefficient above 0.20
