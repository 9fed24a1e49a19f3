format: 1
within: ../annex-B.1-wheel-model
part: wheel

rules:
  web_radii_in_order:
    when: from_outline and given("wheel.web")
    require: r_web_from < r_web_to
    message: >-
      The inner radius of the checked surface is not below the outer radius. Give the smaller radius first
      (wheel.web.from)
  interferences_in_order:
    when: given(Delta_hub_max)
    require: Delta_hub <= Delta_hub_max
    message: The least interference is above the highest. Swap the two values

validity:
  stations_are_close:
    when: from_outline
    require: station_error(of=wheel_run) < sigma_settled
    message: >-
      The web has so many bends that the error of the stress along it is above the permitted amount. Check the outline,
      or use stresses from your own analysis (wheel.points)
    source: &ours {rule_of: railcalc, basis: derived}

advice:
  outline_has_no_facets:
    when: from_outline
    require: not any(facet_count(of=wheel_run) > 0, over=(wear_state, tightness))
    message: >-
      Short lines of the outline that follow a circle were read as an arc. Make sure that the wheel is made with that
      arc
    source: *ours

revisions:
  - since: 0.5.0
    of: [outline_has_no_facets]
    why: >-
      The condition is rearranged, so that its message shows numbers that a designer knows. It is met in the same cases.
