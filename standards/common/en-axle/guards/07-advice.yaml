format: 1
within: ../07-advice

doubts:
  relief_needs_no_section:
    when: given(relief_depth)
    require: relief_depth <= unit("0.2 mm") or any(part == "journal" and notch == "groove", over=section)
    keys: [axle.relief_depth]
    message: >-
      The relief groove is deeper than the usual 0.2 mm, and its depth is not used in any stress. To have it checked,
      describe it as a segment or section of the journal with the notch "groove"
