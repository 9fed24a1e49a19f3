# These readings are made up. They give 105 MPa along the axle, and principal stresses of 100 and 40 MPa in the wheel.
# At the hub those lie along the grids, and on the web at 30° to them.
# This part has no check, so the verdict is inconclusive.
format: 1
title: Strain gauges on a wheelset
standards: [gost-33783]

strain_gauges:
  elastic_modulus: 210 GPa
  poisson_ratio: 0.3
  gauges:
    - {name: axle, type: single, strain_0: 500 um/m}
    - {name: hub, type: cross, strain_0: 419.0 um/m, strain_90: 47.6 um/m}
    - {name: web, type: rosette, strain_0: 326.2 um/m, strain_45: 394.2 um/m, strain_90: 140.5 um/m}
