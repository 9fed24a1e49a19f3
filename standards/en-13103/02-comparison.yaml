# These values only explain a difference between methods. No check uses them.
format: 1
within: ./standard
uses: [common/en-axle/09-comparison]

values:
  is_the_worst_loading:
    title: This loading gives the largest moment at the section
    formula: M_R >= M_max
    source: {at: statics, basis: derived}

compare:
  utilisations:
    surface_stress:
      where: is_the_worst_loading
      factors:
        <<: &loads
          static_load: M_stage_static
          vertical_dynamics: M_stage_vertical
          lateral_forces: M_stage_lateral
          braking: M_stage_whole
          torsion: k_of_torsion
        section: W
        notch: K
        limit: sigma_max
    bore_stress:
      where: is_the_worst_loading
      factors: {<<: *loads, section: W_at_bore, notch: K_at_bore, limit: sigma_bore_max}
  covers:
    bore: The stress in the bore of a hollow axle
    brake_forces: The forces of the brake pads or blocks on the axle
    torsion: Torsion in the axle
    notch: A notch factor for each fillet and groove, without further data
    unsprung: The discs, gears and other masses between the wheels
