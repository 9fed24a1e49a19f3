format: 1
id: deflection
title: A user's axle method on the common modules
uses: [common/axle, common/inner-side, common/axle-notch, common/axle-steel, common/drive, common/track]
inputs:
  k_own: {title: Load factor, from: own.factor, default: 1.5}
values:
  uses_notch_factor: {formula: "true"}
  is_listed: {formula: "join(true, false, false, false, over=section)"}
  M_own: {formula: k_own * m1 * g / 2 * e, unit: kN*m}
  sigma_own: {formula: (1 + A if notch == "fillet" else 1) * M_own / W, unit: MPa}
checks:
  own_stress: {title: Stress, require: sigma_own <= R_e / 3}
results: [is_listed]
examples:
  - case: coach-axle.yaml
    verdict: pass
    expect: {e: {unit: mm, value: [76.5, 144.5, 250, 250]}}
