format: 1
id: rod
title: A user's standard with no module
inputs:
  F: {title: Síla, from: rod.force, unit: kN}
  A: {from: rod.area, unit: mm^2}
  limit: {from: rod.limit, unit: MPa}
checks:
  tension: {title: Tah, require: F / A <= limit}
