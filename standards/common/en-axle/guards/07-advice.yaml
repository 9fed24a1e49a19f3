format: 1
within: ../07-advice

doubts:
  relief_needs_no_section:
    when: given(relief_depth)
    require: relief_depth <= unit("0.2 mm") or any(part == "journal" and notch == "groove", over=section)
    keys: [axle.relief_depth]
    message: The relief is deeper than usual, and enters no stress; describe it as a journal's segment with the notch groove
