format: 1
title: The yield strengths of axle steels
uses: [common/sources]

tables:
  yield_strengths:
    title: Yield strength
    source: {ref: bonatrans-thesis, at: table 1, basis: printed}
    keys: {steel: text}
    columns: {strength: MPa}
    rows:
      - [EA1N, 320]
      - {row: [EA1T, 320], source: {at: assumed to be the same as for EA1N, basis: unverified}}
      - [EA4T, 420]
