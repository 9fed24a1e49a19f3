# Each part runs when the case has its block. See docs/methods/gost-33783.md.
format: 1
id: gost-33783
title: "GOST 33783: wheelset strength"
standing:
  edition: GOST 33783-2016
  basis: printed
  note: >-
    It was read from a scan with broken formulas and without its figures.
uses:
  - ./loads
  - ./drive-loads
  - ./axle-strength
  - ./axle-endurance
  - ./seat-sizing
  - ./wheel-stresses
  - ./wheel-strength
  - ./wheel-web
  - ./wheel-seats
  - ./wheel-model-guards
  - ./wheel-figures
  - ./rim
  - ./reliability
  - ./tyre-fit
  - ./press-fit
  - ./strain-gauges
  - ./fatigue-curve
  - ./between-parts
  - ./omissions
  - ./examples-axle
  - ./examples-parts
  - ./examples-outline

parts:
  axle: {title: Axle strength (no axle block), block: axle}
  sizing: {title: First seat diameter (no gost.sizing block), block: gost.sizing}
  wheel: {title: Wheel strength (no wheel block), block: wheel}
  rim: {title: "Check of the rim's displacement, which is made by agreement (no rim block)", block: rim}
  reliability: {title: Probability of failure (no reliability block), block: reliability}
  tyre: {title: Tyre fit (no tyre block), block: tyre}
  press_fit: {title: Press fit (no press_fit block), block: press_fit}
  strain_gauges: {title: Strain gauges (no strain_gauges block), block: strain_gauges}
  fatigue_test: {title: Fatigue curve (no fatigue_test block), block: fatigue_test}

scope:
  some_part:
    require: >-
      given("axle") or given("gost.sizing") or given("wheel") or given("rim") or given("reliability") or given("tyre")
      or given("press_fit") or given("strain_gauges") or given("fatigue_test")
    message: The case describes no axle, wheel, fit or test
  not_a_freight_wagon:
    require: not (given(vehicle_kind) and vehicle_kind in ("freight", "refrigerated"))
    message: The standard covers locomotives, multiple units and special stock, not freight wagons
    source: {ref: gost-33783, at: §1, basis: printed}
