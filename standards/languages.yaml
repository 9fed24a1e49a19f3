# What the shipped translations cover: the texts of these standards, the signs of these units, and always all the phrases
# of the engine. `railcalc standards translate standards/` updates the catalogues to this, and a test holds them to it.
bg:
  standards: [bg-wagon-axle, en-13103]
  # The method's source writes the international signs (kN, m, kg), except for stresses.
  unit_signs: [Pa, kPa, MPa, GPa, deg, day, year, million]
  credit: Bulgarian, written by a language model and not reviewed by a native speaker.
cs:
  standards: all
  unit_signs: []
  credit: Czech, written by a language model and not reviewed by a native speaker.
ru:
  standards: [gost-33783]
  unit_signs: [kg, m, s, K, rad, g, t, um, mm, cm, dm, km, l, ml, min, h, day, Hz, mrad, rev, cSt, N, mN, daN, kN, MN,
    kgf, tf, Nmm, Nm, Ncm, kNcm, kNm, MNm, Pa, mPa, kPa, MPa, GPa, bar, cP, J, kJ, W, kW, MW, million, deg, µm, μm, ms,
    days, year, years, rpm, arcmin]
  credit: Russian, written by a language model and not reviewed by a native speaker.
