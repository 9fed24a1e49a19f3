format: 1
within: ../03-loading

rules:
  force_or_length:
    require: not (given(F_listed) and given(L_listed))
    blame: L_listed
    message: The load is given both as a force and as a length. Keep one of the two.
  compressed:
    when: given(L_listed)
    require: L_listed <= L_unloaded
    blame: L_listed
    message: The load's length is above the free length. A compression spring cannot pull.
  one_stop:
    require: not (given(F_stop) and given(L_stop))
    blame: L_stop
    message: The stop is given both as a force and as a length. Keep one of the two.
  stop_is_reached:
    when: given(L_stop)
    require: L_stop < L_unloaded
    blame: L_stop
    message: The length at the stop is not below the free length. Give the spring's length when it meets the stop.

validity:
  some_load:
    require: count(over=load) > 0
    message: The spring has no load
    source: {at: what the case gives, basis: derived}
  swing_keeps_contact:
    when: swings
    require: k_dyn <= 1
    message: With a dynamic factor above 1 the spring would lift off its seat
    source: {at: statics, basis: derived}
