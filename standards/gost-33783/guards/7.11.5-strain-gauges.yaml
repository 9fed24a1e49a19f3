format: 1
within: ../7.11.5-strain-gauges
part: strain_gauges

contradictions:
  gauge_has_these_grids:
    require: (sensor_type == "rosette" or not given(epsilon_2)) and (sensor_type != "single" or not given(epsilon_3))
    message: >-
      The strain gauge has a reading for a grid that its type does not have. Correct the type, or remove the reading
