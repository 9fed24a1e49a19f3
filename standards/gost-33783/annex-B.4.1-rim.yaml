# The standard asks for this check only by agreement with the customer (table 1, note 3), so it needs a rim block.
format: 1
uses: [common/sources]
part: rim

blocks:
  rim:
    title: Rim displacement
    help: >-
      The distance between the rims may grow by 2 mm or shrink by 1 mm under load (annex Б). The standard asks for this
      check by agreement with the customer.

inputs:
  w_rim:
    title: Axial displacement of the rim
    help: >-
      This is the movement of one rim relative to its hub under load, positive outward, away from the centre of the
      track. Take it from your own finite-element analysis. Leave it out if the case has the wheel's outline, so that
      railcalc calculates it.
    from: rim.displacement
    unit: mm
    usual: [-6..-0.02, 0.02..6]
    default: {when: from_outline, formula: w_rim_run}

values:
  w_face:
    title: Axial displacement of the rim's inner face at 0°
    formula: shift_x(of=wheel_run, x=x_rim_face, r=r_tread, angle=0)
    unit: mm
    source: &run {ref: gost-33783, at: §Б.4.1, basis: derived}
  w_hub:
    title: Axial displacement of the middle of the hub's bore at 0°
    formula: shift_x(of=wheel_run, x=(x_hub_from + x_hub_to) / 2, r=r_hub_bore, angle=0)
    unit: mm
    source: *run
  w_against_hub:
    title: Axial displacement of the rim relative to the hub
    symbol: w_rel
    formula: w_face - w_hub
    unit: mm
    source: *run
  w_rim_run:
    title: Governing axial displacement of the rim in the finite-element model
    symbol: w_FE
    # Outward it may move twice as far as inward.
    formula: >-
      max(w_against_hub, over=(wear_state, tightness))
      if max(w_against_hub, over=(wear_state, tightness)) > -2 * min(w_against_hub, over=(wear_state, tightness))
      else min(w_against_hub, over=(wear_state, tightness))
    unit: mm
    source: *run
  Delta_rims:
    title: Change of the back-to-back distance of the rims
    formula: 2 * w_rim
    unit: mm
    source: &annex {ref: gost-33783, at: §Б.4.1, basis: printed}

checks:
  rim_widening:
    title: Increase of the distance between the rims
    when: w_rim >= 0
    require: Delta_rims <= unit("2 mm")
    source: *annex
  rim_narrowing:
    title: Decrease of the distance between the rims
    when: w_rim < 0
    require: -Delta_rims <= unit("1 mm")
    source: *annex

revisions:
  - since: 0.3.0
    of: [rim_widening, rim_narrowing]
    why: >-
      The rim's displacement is checked only if the case has a rim block, because the standard asks for this check by
      agreement (table 1).
