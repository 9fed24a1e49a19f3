format: 1
within: ../7.9-tyre-fit
part: tyre

rules:
  interference_remains:
    require: Delta_p > 0
    blame: Delta_m
    message: Roughness and set take up all of the interference. Check the three.
  worn_within_new:
    require: B_worn <= B_0
    message: The worn tyre is thicker than the new one. Swap the two.
  bands_within_tyre:
    require: sum(h_band, over=band) <= H_tyre
    blame: H_tyre
    message: The bands of the seat are wider than the tyre. Check their widths.
  one_interference:
    require: not (given(Delta_p) and given(Delta_m))
    blame: Delta_m
    message: Both the design and the assembly interference are given. Keep one of the two.

validity:
  thickness_fits_diameters:
    when: given("tyre.braking")
    require: B_worn <= (D_tread - D_1) / 2
    message: The tyre is thicker than its two diameters allow
    source: {at: geometry, basis: derived}
