format: 1
within: ../01-springs

contradictions:
  keys_belong_to_a_spring:
    require: >-
      not (given("spring.forming") or given("spring.ends") or given("spring.material") or given("spring.wire_diameter")
      or given("spring.mean_diameter") or given("spring.outer_diameter") or given("spring.inner_diameter")
      or given("spring.active_coils") or given("spring.total_coils") or given("spring.inactive_coils")
      or given("spring.free_length") or given("spring.installed_length") or given("spring.shear_modulus")
      or given("spring.elastic_modulus") or given("spring.peened") or given("spring.wire_tolerance")
      or given("spring.density") or given("spring.tensile_strength") or given("spring.solid_stress_limit")
      or given("spring.goodman"))
    message: >-
      A property of a single spring is given outside the list of springs (spring.nest), where it applies to none of
      them. Move it into each spring that it is meant for. A spring in a nest takes a free length (free_length), and no
      installed length
