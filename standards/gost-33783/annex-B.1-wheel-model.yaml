# The finite-element model of a wheel from its outline (7.5.2 and annex Б). The scan lacks the figure of the model.
format: 1
uses: [./annex-B.3-wheel-outline, ./guards/annex-B.1-wheel-model]
part: wheel

axes:
  rail_force: {title: Rail contact, labels: [tread, flange]}
  # On a dished web S works against Y′, so a force above the axle's own may lower the stress.
  axle_force: {title: Axle force, labels: [S, Y′, S and Y′]}
  tightness:
    title: Load case
    join:
      - {each: [], label: least, title: least interference}
      - {each: [], label: most, title: highest interference, where: given(Delta_hub_max)}
      - each: [axle_force]
        label: "least, axle's {axle_force}"
        title: "least interference, {axle_force} from the axle"
        where: runs_axle_force
      - each: [axle_force]
        label: "most, axle's {axle_force}"
        title: "highest interference, {axle_force} from the axle"
        where: given(Delta_hub_max) and runs_axle_force
  refinement: {title: Refinement step, numbers: 1..13}

blocks:
  wheel.web:
    title: Extent of the checked surface
    help: The whole free surface between hub and rim is always checked. Give these radii only to extend it.

inputs:
  S_run:
    title: Vertical force on the wheel
    help: >-
      This is the vertical force of the rail on the leading wheel, with the dynamic loads and the wheel's own inertia
      (7.3.10). It is not the static wheel load. Leave it out if the case describes the axle, whose loads then give it.
    symbol: S
    from: wheel.vertical_force
    unit: kN
    above: 0
    usual: 20..600
    default: {when: given("axle"), formula: S_wheel}
    source: &loads {ref: gost-33783, at: §Б.1, basis: printed}
  Y_run:
    title: Lateral force on the flange
    help: >-
      This is the lateral force of the rail on the flange of the leading wheel, towards the centre of the track
      (7.3.13). Leave it out if the case describes the axle, whose loads then give it.
    symbol: Y′
    from: wheel.lateral_force
    unit: kN
    above: 0
    usual: 5..250
    usual_ratio: {to: S_run, range: 0.1..0.9}
    default: {when: given("axle"), formula: Y_rail}
    source: *loads
  Delta_hub:
    title: Least interference of the hub
    help: >-
      This is the least interference between the hub and the axle, on the diameter. Take it from the tolerances on the
      drawing.
    symbol: Delta_min
    from: wheel.interference
    unit: mm
    at_least: 0
    usual: 0.02..0.8
    usual_ratio: {to: d_hub_bore, range: 0.0004..0.0022}
  Delta_hub_max:
    title: Highest interference of the hub
    help: >-
      This is the highest interference between the hub and the axle, on the diameter. Take it from the tolerances on the
      drawing. Without it, the wheel is checked only at the least interference.
    symbol: Delta_max
    from: wheel.max_interference
    unit: mm
    above: 0
    usual: 0.02..0.8
    usual_ratio: {to: Delta_hub, range: 1..2.5}
  E_wheel:
    title: Elastic modulus of wheel and axle
    help: >-
      One value of Young's modulus is used for the wheel, the tyre and the axle in the finite-element model. Take it
      from the material data.
    symbol: E
    from: wheel.elastic_modulus
    unit: GPa
    above: 0
    usual: 160..220
    default: 210 GPa
  nu_wheel:
    title: Poisson's ratio of wheel and axle
    help: >-
      One value is used for the wheel, the tyre and the axle in the finite-element model. Take it from the material
      data.
    symbol: nu
    from: wheel.poisson_ratio
    at_least: 0
    below: 0.5
    usual: 0.25..0.33
    default: 0.3
  r_web_from:
    title: Inner radius of the checked surface
    help: >-
      The surface is checked at least down to this radius, measured from the axle's centre line. The whole free surface
      between hub and rim is always checked, so this can only add to it.
    symbol: r_from
    from: wheel.web.from
    unit: mm
    above: 0
    usual: 40..1200
  r_web_to:
    title: Outer radius of the checked surface
    help: >-
      The surface is checked at least up to this radius, measured from the axle's centre line. The whole free surface
      between hub and rim is always checked, so this can only add to it.
    symbol: r_to
    from: wheel.web.to
    unit: mm
    above: 0
    usual: 40..1200

values:
  runs_axle_force:
    title: The case gives this force higher than the axle's loads do
    symbol: axle force also used
    formula: >-
      from_outline and given("axle")
      and (axle_force == "Y′" or (given(S_run) and S_run > S_wheel))
      and (axle_force == "S" or (given(Y_run) and Y_run > Y_rail))
    source: *loads
  S_with_axle:
    title: Vertical force in a load case with a force from the axle
    symbol: S_a
    formula: S_run if axle_force == "Y′" else S_wheel
    unit: kN
    source: *loads
  Y_with_axle:
    title: Lateral force in a load case with a force from the axle
    symbol: Y′_a
    formula: Y_run if axle_force == "S" else Y_rail
    unit: kN
    source: *loads
  S_case:
    title: Vertical force of the load case
    symbol: S
    formula: join(S_run, S_run, S_with_axle, S_with_axle, over=tightness)
    unit: kN
    source: *loads
  Y_case:
    title: Lateral force of the load case
    symbol: Y′
    formula: join(Y_run, Y_run, Y_with_axle, Y_with_axle, over=tightness)
    unit: kN
    source: *loads
  Delta_hub_now:
    title: Interference of the hub in the load case
    symbol: Delta_hub
    formula: join(Delta_hub, Delta_hub_max, Delta_hub, Delta_hub_max, over=tightness)
    unit: mm
    source: *loads
  F_rail:
    title: Force of the rail (radial on the tread, lateral on the flange)
    formula: S_run if rail_force == "tread" else Y_run
    unit: kN
    source: &model {ref: gost-33783, at: §Б.3, basis: derived}
  F_case:
    title: Force of the rail in the load case
    formula: F_rail if tightness in ("least", "most") else (S_case if rail_force == "tread" else Y_case)
    unit: kN
    source: *model
  x_rail:
    title: Axial position of the rail's force
    formula: x_rolling if rail_force == "tread" else x_flange
    unit: mm
    source: *model
  r_rail:
    title: Radius of the rail's force
    formula: r_tread if rail_force == "tread" else r_flange_now
    unit: mm
    source: *model
  phi_rail:
    title: Direction of the rail's force
    formula: unit("-90 deg") if rail_force == "tread" else unit("180 deg")
    unit: deg
    source: *model
  reach_rail:
    title: Greatest permitted distance of the force from the surface
    symbol: e_rail
    # The tread's radius is taken between its corners, and an arc may stand above that.
    formula: unit("5 mm") if rail_force == "tread" else unit("1 mm")
    unit: mm
    source: &ours {rule_of: railcalc, basis: derived}
  Delta_vertex:
    title: Interference at the bore of the part
    symbol: Delta
    formula: "join(0, Delta_hub_now, Delta_p, over=vertex)"
    unit: mm
    source: *model
  r_assess_from:
    title: Radius down to which the case extends the checked surface
    symbol: r_1
    formula: r_web_from if given("wheel.web") else 0
    unit: mm
    source: *ours
  r_assess_to:
    title: Radius up to which the case extends the checked surface
    symbol: r_2
    formula: r_web_to if given("wheel.web") else 0
    unit: mm
    source: *ours
  web_share:
    title: Share of the hub's or rim's width below which the section counts as web
    symbol: k_web
    value: 0.8
    source: *ours
  sigma_settled:
    title: Change of stress below which the finite-element model has converged
    symbol: Δσ_lim
    value: 3.5 MPa
    source: &convergence {ref: gost-33783, at: §Б.2, basis: printed}
  wheel_run:
    title: >-
      Elastic finite-element solution (cubic triangles in the section, a Fourier series round the wheel, a
      bonded piece of axle fixed at both ends, and each fit added as contact without friction)
    symbol: N_FE
    formula: >-
      body_of_revolution(body=body_vertex, x=x_vertex, r=r_vertex,
      fillet=fillet_vertex, arc=arc_vertex, held=held_vertex,
      interference=Delta_vertex, load_x=x_rail, load_r=r_rail, reach=reach_rail, direction=phi_rail, force=F_case,
      modulus=E_wheel, poisson=nu_wheel, assessed=1, assess_from=r_assess_from, assess_to=r_assess_to, waist=web_share,
      at_peaks=1, tolerance=sigma_settled, over=(vertex, rail_force))
    source: *model
  run_triangles:
    title: Number of triangles
    symbol: N_tri
    formula: "step_triangles(of=wheel_run, step=refinement)"
    source: *convergence
  run_harmonics:
    title: Highest Fourier harmonic
    symbol: N_harm
    formula: "step_harmonics(of=wheel_run, step=refinement)"
    source: *convergence
  run_stress:
    title: Highest von Mises stress in the web
    symbol: sigma_max
    formula: step_stress(of=wheel_run, step=refinement)
    unit: MPa
    source: *convergence
  run_change:
    title: Largest change of a web stress or a seat pressure in this step
    symbol: Δσ
    formula: step_change(of=wheel_run, step=refinement)
    unit: MPa
    source: *convergence
  mesh_triangles:
    title: Number of triangles in the final mesh
    symbol: N_tri
    formula: step_triangles(of=wheel_run, step=step_count(of=wheel_run))
    source: *convergence
  mesh_harmonics:
    title: Highest Fourier harmonic in the final solution
    symbol: N_harm
    formula: step_harmonics(of=wheel_run, step=step_count(of=wheel_run))
    source: *convergence
  sigma_unsettled:
    title: Change of stress in the last refinement of the model
    symbol: Δσ_last
    formula: last_change(of=wheel_run)
    unit: MPa
    source: *convergence
  S_held:
    title: Vertical reaction at the fixed ends of the axle
    symbol: R_S
    formula: reaction_r(of=wheel_run)
    unit: kN
    source: &statics {at: statics, basis: derived}
  Y_held:
    title: Lateral reaction at the fixed ends of the axle
    symbol: R_Y
    formula: reaction_x(of=wheel_run)
    unit: kN
    source: *statics
  d_hub_bore:
    title: Diameter of the hub's bore
    symbol: d_hub
    formula: 2 * r_hub_bore
    unit: mm
    source: {at: the geometry, basis: derived}

validity:
  run_has_converged:
    when: from_outline
    require: sigma_unsettled < sigma_settled
    message: >-
      The finite-element model has not converged, since its stresses still change by more than the permitted amount.
      Check whether the web, or the radii that you gave for it (wheel.web), come too near the tread, the bore or a sharp
      corner
    source: {rule_of: railcalc, ref: gost-33783, at: §Б.2, basis: printed}

results:
  - {value: mesh_triangles, when: from_outline}
  - {value: mesh_harmonics, when: from_outline}
  - {value: sigma_unsettled, when: from_outline}

result_tables:
  mesh_table:
    title: Size and accuracy of the finite-element model
    columns: [mesh_triangles, mesh_harmonics, sigma_unsettled]
  wheel_convergence:
    title: Convergence of the finite-element model
    when: from_outline
    columns: [run_triangles, run_harmonics, run_stress, run_change]
  wheel_equilibrium:
    title: Equilibrium of the finite-element model
    when: from_outline
    columns: [S_case, S_held, Y_case, Y_held]

chapters:
  wheel_model: {title: Finite-element model of the wheel, values: [wheel_run]}

bookkeeping: [x_rail, r_rail, phi_rail, reach_rail, Delta_vertex, r_assess_from, r_assess_to, runs_axle_force,
  S_with_axle, Y_with_axle, F_case]

revisions:
  - since: 0.3.0
    of: [wheel_run, stations_are_close]
    why: >-
      The whole surface between hub and rim is checked, including every peak of stress. Short lines along a circle
      are read as an arc.
  - since: 0.3.0
    of: [Delta_hub_now, F_case]
    why: If the case gives a higher force than the axle's loads do, the wheel is checked with the axle's force too.
  - since: 0.5.0
    of: [d_hub_bore]
    why: The quantity with which an input is compared has a name. The usual range is the same.
