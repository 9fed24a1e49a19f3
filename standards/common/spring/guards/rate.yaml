format: 1
within: ../spring

rules:
  one_coil_diameter:
    require: not (given(D) and given(D_given))
    blame: D_given
    message: Both the mean and the outer diameter are given. Keep one of the two
  inner_diameter_alone:
    require: not (given(D_inner) and (given(D) or given(D_given)))
    blame: D_inner
    message: The inner diameter is given together with the mean or the outer diameter. Keep only one of them
  some_coils_are_active:
    when: given(n_t_given)
    require: n_t_given >= n if given(n) else n_t_given > n_end
    blame: n_t_given
    message: >-
      The total number of coils is too low for the number of active or inactive coils. Count every coil, including both
      ends
  coil_around_wire:
    require: d < D
    message: The wire diameter is not smaller than the mean coil diameter. Correct one of the two
  moduli_in_order:
    require: G < E
    message: The shear modulus is not below the modulus of elasticity. Check whether the two are swapped

contradictions:
  coils_add_up:
    when: given(n) and given(n_t_given) and given(n_end_given)
    require: n + n_end_given == n_t_given
    message: >-
      The active and the inactive coils do not add up to the total. Correct one of the three numbers, or leave it out

intended:
  omissions:
    G: &moduli The table gives the moduli of each kind of wire.
    E: *moduli
    n_end_given: &end_coils The method gives the inactive coils of a hot-coiled and of a cold-coiled spring.
    n_t_given: *end_coils
