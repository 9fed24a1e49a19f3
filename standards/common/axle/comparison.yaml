# A method names its own value for each of these factors under compare.utilisations.
format: 1
title: The factors by which axle methods are compared
uses: [./axle]

values:
  M_stage_static:
    title: Bending moment from the static load on the journals
    symbol: M_static
    formula: m1 * g / 2 * e
    unit: kN*m
    source: &statics {at: statics, basis: derived}
  compared_axle_load: {title: Axle load, symbol: m_axle, formula: m1 + m2, unit: t, source: *statics}

compare:
  by: section
  load: {vary: wheelset.journal_mass, show: compared_axle_load}
  factors:
    bending_moment:
      title: Bending moment
      stages:
        static_load: Static load
        vertical_dynamics: Vertical dynamics
        lateral_forces: Lateral forces
        braking: Braking
        drive: Drive
    torsion: {title: Torsion}
    section: {title: Section modulus, divides: true}
    notch: {title: Notch factor}
    limit: {title: Permissible stress, divides: true}
