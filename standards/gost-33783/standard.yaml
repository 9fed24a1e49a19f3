# Each part is checked when the case has its block. See docs/methods/gost-33783.md.
# In file names, annex-B is annex Б and annex-V is annex В.
format: 1
id: gost-33783
title: "GOST 33783: wheelset strength"
short_title: GOST 33783
standing:
  edition: GOST 33783-2016
  basis: printed
  note: >-
    The text was read from a scan, in which some formulas are damaged and all figures are missing.
# Checks are listed in the order of these files, so those of the wheel stand together.
uses:
  - ./7.3.7-loads
  - ./7.3.11-drive-loads
  - ./7.5.3-axle-moments
  - ./7.6.1-axle-endurance
  - ./7.7.1-axle-strength
  - ./figures/comparison
  - ./annex-V-seat-sizing
  - ./7.5.2-wheel-stresses
  - ./7.6.3-wheel-endurance
  - ./7.7.2-wheel-strength
  - ./7.7.2-wheel-web
  - ./7.10.2-wheel-seats
  - ./figures/annex-B-wheel
  - ./annex-B.4.1-rim
  - ./7.8-reliability
  - ./7.9-tyre-fit
  - ./7.10.2-press-fit
  - ./7.11.5-strain-gauges
  - ./7.11.6-fatigue-curve
  - ./guards/annex-B.1-wheel-plausibility
  - ./guards/between-parts
  - ./guards/own-results
  - ./guards/not-assessed
  - ./examples/axle
  - ./examples/parts
  - ./examples/wheel-outline

# Where a case needs one of these parts for what it describes, guards/not-assessed.yaml names the omission.
parts:
  axle:
    title: Axle strength
    help: To have it checked, describe the axle (axle).
    block: axle
    separate: true
  sizing:
    title: First sizing of the wheel seat
    help: To get a first diameter from annex В, give a safety factor (gost.sizing.safety_factor).
    block: gost.sizing
    separate: true
  wheel:
    title: Wheel strength
    help: To have it checked, give the wheel's outline or its stresses (wheel).
    block: wheel
    separate: true
  rim:
    title: Rim displacement
    help: >-
      The standard asks for this by agreement with the customer (table 1). To have it checked, add the block for the rim
      (rim).
    block: rim
    separate: true
  reliability:
    title: Probability of failure
    help: >-
      The standard asks for this by agreement with the customer (table 1). To have it checked, give the scatter of
      strength and stress (reliability).
    block: reliability
    separate: true
  tyre:
    title: Tyre fit
    help: To have it checked, describe the tyre (tyre).
    block: tyre
    separate: true
  press_fit:
    title: Press fit
    help: To have it checked, describe the fit and its pressing forces (press_fit).
    block: press_fit
    separate: true
  strain_gauges:
    title: Strain gauge measurements
    help: To have them converted to stresses, list the readings (strain_gauges).
    block: strain_gauges
    separate: true
  fatigue_test:
    title: Fatigue tests
    help: To have them evaluated, list the specimens (fatigue_test).
    block: fatigue_test
    separate: true

scope:
  some_part:
    require: >-
      given("axle") or given("gost.sizing") or given("wheel") or given("rim") or given("reliability") or given("tyre")
      or given("press_fit") or given("strain_gauges") or given("fatigue_test")
    message: The case describes no axle, wheel, fit or test. Add the part that you want to have checked
  not_a_freight_wagon:
    require: not (given(vehicle_kind) and vehicle_kind in ("freight", "refrigerated"))
    message: >-
      The standard covers locomotives, multiple units and special stock, not freight wagons. Use another standard for
      this vehicle
    source: {ref: gost-33783, at: §1, basis: printed}

# The equations and tables of each printed clause.
clauses:
  gost-33783:
    "4.2": table 1
    "7.1.4": table 2
    "7.3.7": table 3
    "7.3.8": eq. 1
    "7.3.9": eq. 2
    "7.3.10": eq. 3–6
    "7.3.11.1": eq. 7–9
    "7.3.12": eq. 10–13
    "7.3.13": eq. 14–15
    "7.5.2": eq. 16–18
    "7.5.3.2": eq. 19–20
    "7.5.3.3": eq. 21–30
    "7.5.3.4": eq. 31
    "7.6.1.2": table 4
    "7.6.2.1": eq. 32–36
    "7.7.1.1": eq. 37–38
    "7.7.1.2": eq. 39–44, table 5
    "7.7.2.1": eq. 45–47
    "7.7.2.2": eq. 48–49
    "7.8.2": eq. 50–58
    "7.9.1": eq. 59
    "7.9.2": eq. 60–68
    "7.9.3": eq. 69
    "7.10.2": eq. 70–71
    "7.11.5.4": eq. 72–76
    "Б.4.1": eq. Б.1
    "Б.4.2": eq. Б.2–Б.5
    "В.1": table В.1
    "В.2": table В.2
    "В.3": table В.3
    "Г.1": eq. Г.1, table Г.1
    "Г.2": eq. Г.2–Г.3
