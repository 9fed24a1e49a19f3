# The example of GOST 33783, annex Е. The slip force is the result of the finite-element analysis in that annex.
# If you leave it out, railcalc only estimates it from the other values, and the verdict is inconclusive.
format: 1
title: Wheel pressed on its axle
standards: [gost-33783]

press_fit:
  slip_force: 1620 kN          # from a finite-element analysis
  min_pressing_force: 756 kN
  max_pressing_force: 1125 kN
  diameter: 198 mm
  length: 160 mm
  hub_diameter: 278 mm
  interference: 0.238 mm
  friction: 0.2
  elastic_modulus: 210 GPa     # assumed
