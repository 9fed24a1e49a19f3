# Stresses from measured strains (7.11.5.4). The standard sets no limit for them here, so this part has no check.
format: 1
uses: [common/sources, ./guards/7.11.5-strain-gauges]
part: strain_gauges

axes:
  sensor: {title: Strain gauge, from: strain_gauges.gauges}

blocks:
  strain_gauges:
    title: Strain gauge measurements
    help: The measured strains are converted to stresses (7.11.5.4). The stresses are not checked against a limit.
  strain_gauges.gauges:
    title: Strain gauges
    help: List each gauge with its type and the reading of each of its grids.

inputs:
  E_gauge:
    title: Elastic modulus of the measured part
    help: This is Young's modulus of the part that carries the strain gauges. Take it from the material data.
    symbol: E
    from: strain_gauges.elastic_modulus
    unit: GPa
    above: 0
    usual: 60..220
  mu:
    title: Poisson's ratio of the measured part
    help: >-
      Take it from the material data of the part that carries the strain gauges. It is needed for gauges with two or
      three grids.
    from: strain_gauges.poisson_ratio
    at_least: 0
    below: 0.5
    usual: 0.2..0.36
  sensor_type:
    title: Type of strain gauge
    help: >-
      Choose single for one grid, as on an axle or a spoke. Choose cross for two grids at 90° that lie along the
      principal stresses. Choose rosette for three grids at 0°, 45° and 90°, where the principal directions are not
      known (6.2.8).
    symbol: gauge type
    from: strain_gauges.gauges.*.type
    choices: [single, cross, rosette]
  epsilon_1:
    title: Strain of the first grid (0°)
    help: >-
      This is the measured strain along the first grid, with tension positive. On a wheel, the first grid of a cross
      points along the section, from the hub to the rim.
    from: strain_gauges.gauges.*.strain_0
    unit: um/m
    above: -0.1 m/m
    below: 0.1 m/m
    usual: -5000..5000
  epsilon_2:
    title: Strain of the grid at 45°
    help: >-
      This is the measured strain along the middle grid of a rosette, with tension positive. Leave it out for other
      gauges.
    from: strain_gauges.gauges.*.strain_45
    unit: um/m
    above: -0.1 m/m
    below: 0.1 m/m
    usual: -5000..5000
  epsilon_3:
    title: Strain of the grid at 90°
    help: >-
      This is the measured strain at right angles to the first grid, with tension positive. For a cross on a wheel, it
      is the hoop strain. Leave it out for a single grid.
    from: strain_gauges.gauges.*.strain_90
    unit: um/m
    above: -0.1 m/m
    below: 0.1 m/m
    usual: -5000..5000

values:
  sigma_I:
    title: Stress along the first grid, or the higher principal stress of a rosette
    unit: MPa
    cases:
      - when: sensor_type == "single"
        formula: E_gauge * epsilon_1
        source: {ref: gost-33783, at: eq. 72, basis: printed}
      - when: sensor_type == "cross"
        formula: E_gauge / (1 - mu**2) * (epsilon_1 + mu * epsilon_3)
        source: {ref: gost-33783, at: eq. 73, basis: printed}
      - {otherwise: sigma_centre + sigma_radius, source: {ref: gost-33783, at: eq. 75, basis: printed}}
  sigma_II:
    title: Stress across the first grid, or the lower principal stress of a rosette
    unit: MPa
    cases:
      - when: sensor_type == "cross"
        formula: E_gauge / (1 - mu**2) * (epsilon_3 + mu * epsilon_1)
        source: {ref: gost-33783, at: eq. 74, basis: printed}
      - when: sensor_type == "rosette"
        formula: sigma_centre - sigma_radius
        source: {ref: gost-33783, at: eq. 75, basis: printed}
      - {otherwise: 0, source: {ref: gost-33783, at: eq. 72, basis: printed}}
  sigma_centre:
    title: Centre of Mohr's circle
    symbol: sigma_M
    formula: E_gauge * (epsilon_1 + epsilon_3) / (2 * (1 - mu))
    unit: MPa
    source: {ref: gost-33783, at: eq. 75, basis: printed}
  sigma_radius:
    title: Radius of Mohr's circle
    symbol: tau_M
    formula: E_gauge / (2 * (1 + mu)) * sqrt((epsilon_1 - epsilon_3)**2 + (2 * epsilon_2 - epsilon_1 - epsilon_3)**2)
    unit: MPa
    source:
      ref: gost-33783
      at: eq. 75
      basis: corrected
      printed: √(((ε_I + ε_II)/2)² + ((ε_I − ε_II − ε_III)/2)²)
      note: The formula is damaged in the scan, so the textbook formula for a rosette is used.
  phi:
    title: Angle from the first grid to the higher principal stress
    formula: atan2(2 * epsilon_2 - epsilon_1 - epsilon_3, epsilon_1 - epsilon_3) / 2
    unit: deg
    source:
      ref: gost-33783
      at: eq. 76
      basis: corrected
      printed: "(ε_I − ε_II − ε_III)/(ε_I − ε_III)"
      note: The formula is damaged in the scan, so the textbook formula for a rosette is used.

results:
  - sigma_I
  - sigma_II
  - {value: phi, when: sensor_type == "rosette"}

result_tables:
  gauge_table:
    title: Stresses from the strain gauges
    columns: [sigma_I, sigma_II, phi]

validity:
  strain_within_limit:
    require: >-
      max(abs(epsilon_1), abs(epsilon_2) if given(epsilon_2) else 0, abs(epsilon_3) if given(epsilon_3) else 0) <= 0.002
    message: A measured strain is above the 0.002 (0.2 %) that the standard allows. Check the reading and its unit
    source: {ref: gost-33783, at: §6.2.7, basis: printed}
