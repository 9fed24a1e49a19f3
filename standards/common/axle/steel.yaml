format: 1
title: The steel of an axle
uses: [common/sources]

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

tables:
  yield_strengths:
    title: Yield strength
    source: {ref: bonatrans-thesis, at: table 1, basis: printed}
    keys: {steel: text}
    columns: {strength: MPa}
    rows:
      - [EA1N, 320]
      - {row: [EA1T, 320], source: {at: taken as for EA1N, basis: unverified}}
      - [EA4T, 420]

rules:
  own_steel_is_used:
    when: given("axle.steel")
    require: steel == "other"
    blame: steel
    message: The case describes a steel of its own, but names a listed one. Write material as other, or remove axle.steel.
