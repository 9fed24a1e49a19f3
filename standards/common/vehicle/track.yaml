format: 1
title: The track

inputs:
  R_curve: {title: Smallest curve radius, from: track.curve_radius, unit: m, above: 0, usual: 15..10000}
  v_curve: {title: Highest speed in that curve, from: track.curve_speed, unit: km/h, at_least: 0, usual: 5..400}
  h_cant: {title: Cant of the outer rail, from: track.cant, unit: mm, at_least: 0, usual: [0, 5..200]}
  p_wind: {title: Wind pressure, from: track.wind_pressure, unit: Pa, at_least: 0, usual: 200..2000}
