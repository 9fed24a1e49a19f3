# The example of GOST 33783, annex В: 245 kN on wheels of 1.25 m. The rest is assumed, near the table's own coefficients.
# Sizing has no check, so the verdict is inconclusive.
format: 1
title: First diameter of a wheel seat
standards: [gost-33783]

vehicle: {kind: locomotive, max_speed: 130 km/h}

wheelset:
  journal_mass: 20400 kg
  mass: 4570 kg
  axlebox_mass: 250 kg
  journal_spacing: 2200 mm
  contact_spacing: 1580 mm
  wheel_diameter: 1250 mm

gost:
  k_h: 0.4
  k_v: 0.3
  sizing: {safety_factor: 1.32}
