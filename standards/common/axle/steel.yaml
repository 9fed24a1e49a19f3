format: 1
title: The steel of an axle
uses: [common/sources, ./yield-strengths]

inputs:
  steel:
    title: Axle steel
    from: axle.material
    choices: [EA1N, EA1T, EA4T, other]
  steel_name: {title: Name of the other steel, from: axle.steel.name, type: text}
  R_e:
    title: Yield strength of the axle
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
    message: The case describes a steel of its own, but names a listed one. Write material as other, or remove axle.steel.
