format: 1
title: The steel of an axle
uses: [common/sources, ./yield-strengths]

blocks:
  axle.steel:
    title: Properties of another steel
    help: Fill this in only if the axle steel is not one of the listed grades.

inputs:
  steel:
    title: Axle steel
    help: >-
      Choose the steel grade on the axle drawing. For a grade that is not listed, choose other and give its properties
      (axle.steel).
    from: axle.material
    choices: [EA1N, EA1T, EA4T, other]
  steel_name:
    title: Name of the other steel
    help: >-
      The designation of a steel that is not listed. It only identifies the steel, and does not affect the calculation.
    symbol: name
    from: axle.steel.name
    type: text
  R_e:
    title: Yield strength of the axle steel
    help: >-
      The minimum yield strength of a steel that is not listed, from its material specification. For the listed steels
      it is already known.
    from: axle.steel.yield_strength
    unit: MPa
    above: 0
    usual: 200..1200
    default: {when: steel != "other", formula: yield_strengths(steel)}

rules:
  own_steel_is_used:
    when: given("axle.steel")
    require: steel == "other"
    blame: steel
    message: >-
      The case gives the properties of its own steel, but chooses a listed steel. Choose the steel "other", or remove
      the properties (axle.steel)
