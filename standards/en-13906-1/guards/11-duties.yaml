format: 1
within: ../11-duties

rules:
  one_amplitude:
    require: not (given(F_duty) and (given(k_duty) or given(s_duty)))
    blame: F_duty
    message: >-
      The duty has more than one amplitude. Keep only one of the dynamic factor, the force amplitude and the travel
      amplitude
  factor_or_travel:
    require: not (given(k_duty) and given(s_duty))
    blame: s_duty
    message: The duty has both a dynamic factor and a travel amplitude. Keep one of the two
  duty_names_a_load:
    when: given(duty_load)
    require: any(at_load, over=load)
    blame: duty_load
    message: No load has this name. Name one of the loads, or leave the key out to apply the duty to each load

validity:
  duty_keeps_contact:
    when: at_load
    require: P_du >= 0
    message: >-
      The duty would lift the spring off its seat, since its lower load is negative. Reduce the amplitude, or name the
      load to which the duty applies (spring.duties.*.load)
    source: {at: statics, basis: derived}

doubts:
  highest_load_has_a_duty:
    when: has_duties and not swings
    require: any(any(at_load, over=duty), over=load, where=P == max(P, over=load))
    keys: [spring.duties]
    message: >-
      No duty applies to the highest load, so fatigue is checked only at lower loads. Add a duty for the highest load
