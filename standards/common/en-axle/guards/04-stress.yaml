# The case's own factors are compared with those that the standard gives for the same class of axle.
format: 1
within: ../04-stress

tables:
  axle_classes:
    title: Safety factor of EA1N (its fatigue limit divided by its permissible stress)
    source: {ref: bonatrans-thesis, at: tables 2–5, basis: derived}
    keys: {axle_class: text}
    columns: {safety_factor: number, powered: boolean}
    rows:
      - [non_powered, 1.2, false]
      - [no_gear, 1.3, true]
      - [gear_fitted, 1.5, true]

values:
  row_for_own_factors:
    title: Set of load factors that the case's own factors replace
    symbol: set
    source: {at: the inputs, basis: derived}
    cases:
      - {when: (given(gauge) and gauge == "narrow") or contact_spacing <= unit("1200 mm"), formula: '"narrow_gauge"'}
      - {when: axle_classes.powered(axle_class), formula: '"powered"'}
      - {when: given(guiding) and not guiding, formula: '"non_guiding"'}
      - otherwise: '"guiding"'

doubts:
  usual_safety_factor:
    when: steel == "other"
    require: S >= axle_classes.safety_factor(axle_class)
    keys: [axle.steel.safety_factor]
    message: >-
      The safety factor is lower than the standard's factor for EA1N on this class of axle. Check that it is justified
      for this steel
  own_c0_not_lower:
    when: given(c0_own)
    require: c0_own >= load_factors.c0(row_for_own_factors)
    keys: [wheelset.load_factors.c0, wheelset.load_factors]
    message: >-
      The vertical load factor c0 is lower than the standard's for this kind of wheelset. Check that the lower value is
      justified
  own_c_P_not_lower:
    when: given(c_P_own)
    require: c_P_own >= load_factors.c_P(row_for_own_factors)
    keys: [wheelset.load_factors.c_P, wheelset.load_factors]
    message: >-
      The load transfer factor cP is lower than the standard's for this kind of wheelset. Check that the lower value is
      justified
  own_c1_not_lower:
    when: given(c1_own)
    require: c1_own >= load_factors.c1(row_for_own_factors)
    keys: [wheelset.load_factors.c1, wheelset.load_factors]
    message: >-
      The lateral load factor c1 is lower than the standard's for this kind of wheelset. Check that the lower value is
      justified
  own_c2_not_lower:
    when: given(c2_own)
    require: c2_own >= load_factors.c2(row_for_own_factors)
    keys: [wheelset.load_factors.c2, wheelset.load_factors]
    message: >-
      The lateral load factor c2 is lower than the standard's for this kind of wheelset. Check that the lower value is
      justified

departures:
  bore_step_of_the_case:
    when: given(K_bore_step) and is_stepped
    keys: [axle.bore_step_factor]
    message: The case gives its own stress concentration factor for the steps in the bore

assumptions:
  factors_of_metre_gauge:
    when: >-
      not given("wheelset.load_factors") and gauge == "narrow"
      and not unit("960 mm") <= contact_spacing <= unit("1200 mm")
    keys: [wheelset.load_factors]
    message: >-
      The load factors for narrow gauge, which are meant for about metre gauge, are assumed to apply to this gauge too
    source: {ref: tb-2395-contents, basis: secondary}
