format: 1
within: ../2.1-loads

rules:
  pivot_below_centre:
    when: n_axles > 2
    require: h_T <= h1
    message: The bogie pivot is higher than the centre of gravity. Measure both heights from the axle centre line

doubts:
  own_dynamic_factor_not_lower:
    when: given(k_d_own)
    # Above the speeds of the table, the factor for its highest speed is still a lower limit.
    require: >-
      k_d_own >= lam * (A_d + dynamics.B(vehicle_kind) * (min(V, dynamics.v_max(vehicle_kind)) / unit("m/s"))
      / (f_st / unit("m")))
    keys: [bulgarian.k_d]
    message: The case's own dynamic factor is lower than the method's. Check that the lower value is justified
  curve_speed_within_design:
    require: v_curve <= V
    keys: [track.curve_speed, vehicle.max_speed]
    message: The speed in the curve is higher than the maximum speed of the vehicle. Check both speeds

departures:
  loads_of_the_case:
    when: given(k_d_own) or given(m_body)
    keys: [bulgarian.k_d, bulgarian.body_mass]
    message: The case gives its own dynamic factor or body mass in place of the method's
