format: 1
within: ../7.5.2-wheel-stresses
part: wheel

rules:
  one_form_of_stress:
    require: >-
      not (by_components and by_principals) and not ((by_components or by_principals) and (given(s_0) or given(s_180)))
    message: >-
      A point gives its stresses in more than one form. For each point, keep only the governing principal stress, the
      three principal stresses or the six components
  some_point:
    require: count(over=point) > 0
    message: The wheel has no point to check. List the stresses from your finite-element analysis (wheel.points)
