format: 1
within: ../03-engaging

functions:
  # The source lets the lateral force vary with the load. But a shorter spring tips as it is about to come loose.
  stress_not_held:
    title: Part of the lower stress caused by a lateral force that would tip the ends
    arguments: [force, ratio]
    formula: >-
      0 if force <= 0 or longest
      else k * sideways_stress(0 * force,
      max(ratio * R_Q * s_Q_load - force * max(D - s_Q_load, 0) / L, 0), L, s_Q_load)
    source: {at: statics, basis: derived}

values:
  s_Q_loose:
    title: Largest lateral deflection under which the spring is loose
    formula: max(s_Q_load, over=load, where=clearly_loose, otherwise=0)
    unit: mm
    source: &statics {at: statics, basis: derived}

validity:
  # The Goodman line is never steeper than 1, so its upper stress falls by no more than the lower stress does.
  tipping_does_not_decide:
    when: swings and route == "curve" and on_route and tau_ko <= tau_kO
    require: tau_ko <= tau_kO - stress_not_held(force_on_spring((1 - k_dyn) * P), 1 - k_dyn)
    message: &tipping >-
      The upper stress is above the limit that remains when the ends of the shorter spring tip at the bottom of the load
      cycle. The fatigue margin does not cover the difference. Reduce the amplitude or the lateral deflection
    source: *statics
  tipping_does_not_decide_a_duty:
    when: at_load and route == "curve" and on_route and P > 0 and tau_do <= tau_dO
    require: tau_do <= tau_dO - stress_not_held(force_on_spring(P_du), P_du / P)
    message: *tipping
    source: *statics

doubts:
  # A little longer, this spring would fail the seating check. Being a little shorter must not make it pass.
  loose_by_a_clear_gap:
    when: s_Q_load > 0 and loose and not engaging
    require: clearly_loose
    keys: [spring.nest.*.free_length]
    message: >-
      The gap between the spring and its seat is less than 1 % of its free length. The spring may touch the seat with
      too little force to keep its ends flat on their seats. Make it clearly shorter or longer
  # A light load that does not occur in service, such as lifting in a workshop, must not make it pass either.
  seated_once_engaged:
    when: s_Q_load > 0 and engaging and not loose and s_Q_loose < 0.5 * s_Q_load
    require: M_tip <= M_hold
    keys: [spring.nest.*.free_length]
    message: >-
      The ends of the spring lift under this load, since the tipping moment is above the moment that holds them down.
      That is accepted only for a spring that comes loose in service, but this one is loose only under loads with less
      than half of this lateral deflection. Check that those loads occur in service

intended:
  steps:
    clearly_loose: A spring that comes loose cannot keep its ends seated as it engages. This is listed as not checked.
    tau_ku: &lifts A spring that lifts off loses its lateral force at once. No pass depends on that force.
    tau_du: *lifts
    tau_ko: *lifts
    tau_do: *lifts

revisions:
  - since: 0.3.0
    of: [tipping_does_not_decide, tipping_does_not_decide_a_duty]
    why: A pass no longer depends on a lateral force that would tip the ends of a shorter spring.
