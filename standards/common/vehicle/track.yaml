format: 1
title: The track

blocks:
  track:
    title: Track and wind
    help: These data describe the tightest curve and the side wind, which act on the vehicle together.

inputs:
  R_curve:
    title: Smallest curve radius
    help: The radius of the tightest curve in which the vehicle is to be checked, from the data of the line.
    from: track.curve_radius
    unit: m
    above: 0
    usual: 15..10000
  v_curve:
    title: Highest speed in the smallest curve
    help: The highest speed that is permitted in the curve with the smallest radius.
    from: track.curve_speed
    unit: km/h
    at_least: 0
    usual: 5..400
  h_cant:
    title: Cant in the smallest curve
    help: The height of the outer rail above the inner rail in the curve with the smallest radius.
    from: track.cant
    unit: mm
    at_least: 0
    usual: [0, 5..200]
  p_wind:
    title: Wind pressure
    help: The pressure of the wind on the side of the vehicle, for the climate in which it will run.
    from: track.wind_pressure
    unit: Pa
    at_least: 0
    usual: 200..2000
