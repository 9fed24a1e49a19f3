format: 1

blocks:
  bulgarian:
    title: Data for the Bulgarian method
    help: Only the Bulgarian approximate method uses these data.

inputs:
  a_brake:
    title: Emergency deceleration divided by g
    help: >-
      The deceleration in emergency braking as a fraction of the acceleration due to gravity. The method takes 0.2 to
      0.3, and a higher value gives higher loads.
    from: bulgarian.deceleration_ratio
    above: 0
    usual: 0.05..0.5
  k_d_own:
    title: Own vertical dynamic factor
    help: >-
      The dynamic addition to the force on one journal, as a fraction of its static force, from tests or a simulation.
      Give it if the wagon, its speed or its static deflection is outside the method's table. Otherwise it is
      calculated.
    from: bulgarian.k_d
    at_least: 0
    usual: 0.05..1.2
  m_body:
    title: Mass of the laden wagon body
    help: >-
      The mass of the whole wagon body with its load, on which the centrifugal force acts. If you leave it out, the mass
      on the journals of all axles is used.
    from: bulgarian.body_mass
    unit: kg
    typical: 50000
    above: 0
    usual: 2000..300000
    usual_ratio: {to: m_on_all_journals, range: 0.7..1.05}
    default: {formula: n_axles * m1}
    source: {ref: bg-exercise, at: §2.1, basis: derived}

values:
  m_on_all_journals:
    title: Mass on the journals of all axles
    symbol: m_all
    formula: n_axles * m1
    unit: kg
    source: {at: statics, basis: derived}

revisions:
  - since: 0.5.0
    of: [m_on_all_journals]
    why: The quantity with which an input is compared has a name. The usual range is the same.
