format: 1
within: ../11-duties

rules:
  one_amplitude:
    require: not (given(F_duty) and (given(k_duty) or given(s_duty)))
    blame: F_duty
    message: The duty has more than one amplitude. Keep one of the factor, the force and the travel.
  factor_or_travel:
    require: not (given(k_duty) and given(s_duty))
    blame: s_duty
    message: The duty has both a factor and a travel. Keep one of the two.
  duty_names_a_load:
    when: given(duty_load)
    require: any(at_load, over=load)
    blame: duty_load
    message: No load has this name. Name one of the loads, or leave the key out to swing about each.

validity:
  duty_keeps_contact:
    when: at_load
    require: P_du >= 0
    message: The duty's amplitude would lift the spring off its seat; lower it, or name the load that it belongs to
    source: {at: statics, basis: derived}

doubts:
  highest_load_has_a_duty:
    when: has_duties and not swings
    require: any(any(at_load, over=duty), over=load, where=P == max(P, over=load))
    keys: [spring.duties]
    message: No duty swings about the highest load, so fatigue is checked only under lighter ones
