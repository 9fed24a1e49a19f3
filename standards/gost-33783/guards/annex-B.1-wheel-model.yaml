format: 1
within: ../annex-B.1-wheel-model
part: wheel

rules:
  web_radii_in_order:
    when: from_outline and given("wheel.web")
    require: r_web_from < r_web_to
    message: The web's radii are not in order. Give the lower as wheel.web.from.
  interferences_in_order:
    when: given(Delta_hub_max)
    require: Delta_hub <= Delta_hub_max
    message: The least interference is above the highest. Swap them.

validity:
  stations_are_close:
    when: from_outline
    require: station_error(of=wheel_run) < sigma_settled
    message: The web bends too often for the stress to be followed along it
    source: &ours {at: a choice of this implementation, basis: derived}

advice:
  outline_has_no_facets:
    when: from_outline
    require: max(facet_count(of=wheel_run), over=(wear_state, tightness)) == 0
    message: Short lines of the outline that follow a circle were read as an arc; the part must be made with that arc
    source: *ours
