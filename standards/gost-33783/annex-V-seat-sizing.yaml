# A first diameter for the wheel seat (annex В). Each row and column of table В.1 is its neighbour shifted by one
# place, so the table is one series of diameters, and load, wheel and safety factor each move along it.
format: 1
uses: [./7.3.7-loads]
part: sizing

blocks:
  gost.sizing:
    title: First sizing of the wheel seat
    help: >-
      Annex В gives a first diameter for the wheel seat from the axle load and the wheel diameter. It is not a check.

labels:
  arm: l/r
  delta: δ

inputs:
  n_size:
    title: Safety factor for the first sizing
    help: >-
      This is the fatigue safety factor for which the wheel seat is sized. Table В.1 has 1.18, 1.25 and 1.32, and a
      value between them is rounded up. The final check of a seat requires 1.3 (table 5).
    from: gost.sizing.safety_factor
    at_least: 1.18
    at_most: 1.32
    usual: 1.18..1.32

axes:
  influence: {title: Coefficient, labels: [k_h, k_v, j_h, j_v, arm, delta, m]}

tables:
  load_place:
    title: Column of table В.1 for the axle load, rounded up
    outside: >-
      Table В.1 covers axle loads of 125 to 330 kN. For another load, choose a diameter yourself and describe the axle
      (axle)
    source: &table {ref: gost-33783, at: table В.1, basis: printed}
    keys: {load: {unit: kN, match: up}}
    columns: {place: number}
    rows:
      - [330, 0]
      - [310, 1]
      - [295, 2]
      - [275, 3]
      - [260, 4]
      - [245, 5]
      - [230, 6]
      - [220, 7]
      - [210, 8]
      - [196, 9]
      - [185, 10]
      - [175, 11]
      - [165, 12]
      - [155, 13]
      - [145, 14]
      - [135, 15]
      - [125, 16]
  factor_shift:
    title: Shift in table В.1 for the safety factor, rounded up
    source: *table
    keys: {factor: {match: up}}
    columns: {shift: number}
    rows:
      - [1.18, 0]
      - [1.25, -1]
      - [1.32, -2]
  wheel_shift:
    title: Shift in table В.1 for the wheel diameter, rounded up
    outside: >-
      Table В.1 covers wheel diameters of 0.9 to 1.25 m (wheelset.wheel_diameter). For another wheel, choose a seat
      diameter yourself and describe the axle (axle)
    source: *table
    keys: {diameter: {unit: m, match: up}}
    columns: {shift: number}
    rows:
      - [1.25, 0]
      - [1.18, 1]
      - [1.12, 2]
      - [1.06, 3]
      - [1.00, 4]
      - [0.95, 5]
      - [0.90, 6]
  seat_series:
    title: Series of seat diameters
    outside: >-
      Table В.1 covers seat diameters of 170 to 245 mm. For another size, choose a diameter yourself and describe the
      axle (axle)
    source: *table
    keys: {place: number}
    columns: {diameter: mm}
    rows:
      - [0, 245]
      - [1, 241]
      - [2, 236]
      - [3, 232]
      - [4, 228]
      - [5, 224]
      - [6, 220]
      - [7, 216]
      - [8, 212]
      - [9, 208]
      - [10, 204]
      - [11, 200]
      - [12, 197]
      - [13, 193]
      - [14, 190]
      - [15, 187]
      - [16, 183]
      - [17, 180]
      - [18, 177]
      - [19, 173]
      - [20, 170]
  influences:
    title: Coefficients that table В.1 assumes, and the change of each that gives the next diameter
    source: &steps {ref: gost-33783, at: tables В.2–В.3, basis: printed}
    keys: {coefficient: text}
    columns: {assumed: number, step: number}
    rows:
      - [k_h, 0.4, 0.09]
      - [k_v, 0.3, 0.225]
      - [j_h, 0.6, 0.225]
      - [j_v, 7.7, 9]
      - [arm, 0.5, 0.07]
      - [delta, 0.8, 0.24]
      - [m, 0.025, 0.029]

values:
  column_place:
    title: Column of table В.1
    symbol: i_col
    formula: load_place(Q) + factor_shift(n_size)
    source: *table
  table_place:
    title: Position in the series of seat diameters
    symbol: i_d
    source: *table
    cases:
      - {when: column_place >= 0 and column_place <= 14, formula: column_place + wheel_shift(D_wheel)}
      - outside: >-
          Table В.1 has no column for this axle load and safety factor. Choose a diameter yourself and describe the axle
          (axle)
        source: {ref: gost-33783, at: table В.1, basis: printed}
  d_table: {title: Seat diameter from table В.1, formula: seat_series(table_place), unit: mm, source: *table}
  c_design:
    title: Coefficient of this design
    source: *steps
    cases:
      - {when: influence == "k_h", formula: k_h}
      - {when: influence == "k_v", formula: k_v}
      - {when: influence == "j_h", formula: j_h}
      - {when: influence == "j_v", formula: j_v}
      - when: influence == "arm"
        formula: l / R
        source:
          ref: gost-33783
          at: table В.2
          basis: corrected
          printed: L/r
          note: The lever is the distance l from the load plane to the rolling circle.
      - {when: influence == "delta", formula: delta}
      - otherwise: m
  c_excess:
    title: Difference from the coefficient that table В.1 assumes
    symbol: Δc
    formula: c_design - influences.assumed(influence)
    source: *steps
  size_steps:
    title: Number of steps towards a larger diameter
    symbol: Δi
    formula: sum(sign(c_excess), over=influence, where=abs(c_excess) > influences.step(influence))
    source: {ref: gost-33783, at: §В.3, basis: derived}
  d_first:
    title: First estimate of the seat diameter
    formula: seat_series(table_place - size_steps)
    unit: mm
    source: *steps

results: [d_table, d_first]

result_tables:
  sizing_table:
    title: First estimate of the seat diameter
    columns: [d_table, d_first]
