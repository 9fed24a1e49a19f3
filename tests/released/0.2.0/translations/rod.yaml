format: 1
id: translated-rod
title: {en: Tie rod, cs: Táhlo, de: Zugstange}
uses: [./rod-cs]
axes:
  end: {title: End, labels: [left, right]}
inputs:
  F: {title: Force, from: rod.force, unit: kN}
  A: {title: Area, from: rod.area, unit: mm^2}
values:
  sigma:
    title: Stress
    formula: F / A if end == "left" else 0.9 * F / A
    unit: MPa
    source: {at: statics, basis: derived}
checks:
  strength: {title: Strength of the rod, require: sigma <= unit("200 MPa")}
translations:
  cs:
    F: Síla v táhle
