format: 1
within: ../7.9-tyre-fit
part: tyre

rules:
  interference_remains:
    require: Delta_p > 0
    blame: Delta_m
    message: >-
      The roughness and the set of the wheel centre take up all of the interference. Check the interference at assembly,
      both roughnesses and the set
  worn_within_new:
    require: B_worn <= B_0
    message: The worn tyre is thicker than the new one. Swap the two thicknesses
  bands_within_tyre:
    require: sum(h_band, over=band) <= H_tyre
    blame: H_tyre
    message: >-
      The contact bands together are wider than the tyre. Check the widths of the bands (tyre.contact) and of the tyre
      (tyre.width)
  one_interference:
    require: not (given(Delta_p) and given(Delta_m))
    blame: Delta_m
    message: Both the design interference and the interference at assembly are given. Keep only one of them

validity:
  thickness_fits_diameters:
    when: given("tyre.braking")
    require: B_worn <= (D_tread - D_1) / 2
    message: >-
      The tyre is thicker than its tread and seat diameters allow. Check the least thickness (tyre.thickness) and both
      diameters
    source: {at: the geometry, basis: derived}
