format: 1
id: small-stress
title: A small stress calculation, for timing

inputs:
  m: {from: beam.mass, unit: kg, above: 0}
  d: {from: beam.diameter, unit: m, above: 0}
  h: {from: beam.height, unit: m, above: 0}
  b: {from: beam.half_span, unit: m, above: 0}
  y: {from: beam.arm, unit: m, above: 0}

values:
  P: {formula: (0.625 + 0.075 * h / b) * m * unit("9.81 m/s^2"), unit: N}
  M: {formula: P * y, unit: N*m}
  sigma: {formula: 32 * M / (pi * d**3), unit: MPa}

checks:
  stress: {require: sigma <= unit("166 MPa")}
