format: 1
within: ../03-loading

rules:
  force_or_length:
    require: not (given(F_listed) and given(L_listed))
    blame: L_listed
    message: The load is given both as a force and as a length. Keep one of the two
  compressed:
    when: given(L_listed)
    require: L_listed <= L_unloaded
    blame: L_listed
    message: >-
      The length under this load is greater than the free length. Give the compressed length, since a compression spring
      cannot pull
  one_stop:
    require: not (given(F_stop) and given(L_stop))
    blame: L_stop
    message: The stop is given both as a force and as a length. Keep one of the two
  stop_is_reached:
    when: given(L_stop)
    require: L_stop < L_unloaded
    blame: L_stop
    message: >-
      The length at the stop is not below the free length. Give the length of the spring when the suspension reaches the
      stop

validity:
  some_load:
    require: count(over=load) > 0
    message: The spring has no load. List at least one (spring.loads)
    source: {at: the inputs, basis: derived}
  swing_keeps_contact:
    when: swings
    require: k_dyn <= 1
    message: >-
      With a dynamic factor above 1, the spring would lift off its seat. Check the dynamic factor
      (spring.dynamic_factor)
    source: {at: statics, basis: derived}
