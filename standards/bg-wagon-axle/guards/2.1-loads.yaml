format: 1
within: ../2.1-loads

rules:
  pivot_below_centre:
    when: n_axles > 2
    require: h_T <= h1
    message: The bogie pivot is above the centre of gravity. Measure both from the axle centre line.

doubts:
  own_dynamic_factor_not_lower:
    when: given(k_d_own)
    # Beyond the table's speeds its last factor is still a floor.
    require: >-
      k_d_own >= lam * (A_d + dynamics.B(vehicle_kind) * (min(V, dynamics.v_max(vehicle_kind)) / unit("m/s"))
      / (f_st / unit("m")))
    keys: [bulgarian.k_d]
    message: The case's own dynamic factor is below the method's
  curve_speed_within_design:
    require: v_curve <= V
    keys: [track.curve_speed, vehicle.max_speed]
    message: The speed in the curve is above the design speed

departures:
  loads_of_the_case:
    when: given(k_d_own) or given(m_body)
    keys: [bulgarian.k_d, bulgarian.body_mass]
    message: The case's own figures replace the method's
