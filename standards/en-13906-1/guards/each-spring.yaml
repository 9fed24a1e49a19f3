# What a case is unlikely to mean. The thresholds of the doubts are ours.
format: 1
uses: [../05-stresses, ../08-limits, ../11-duties, ../01-range]

# Tests for the doubts whose keys differ between one spring and a nest.
functions:
  usual_ends:
    title: Whether a total leaves a usual number of inactive coils
    arguments: [total]
    formula: n + 1 <= total <= n + 8
    source: &plausible {at: plausibility, basis: derived}
  works_the_spring:
    title: Whether a travel is a fair part of the spring's
    arguments: [travel]
    formula: travel >= 0.1 * s_c
    source: *plausible
  near:
    title: Whether an own figure is at most 15 % above the table's
    arguments: [own, tabled]
    formula: own <= 1.15 * tabled
    source: *plausible
  near_peened_line:
    title: Whether an own Goodman line is near that of peened wire
    arguments: [start, plateau]
    formula: >-
      near(start, hot_goodman.intercept(N_most, d) if forming == "hot" else cold_goodman.intercept(true, d))
      and near(plateau, hot_goodman.plateau(N_most, d) if forming == "hot" else cold_goodman.plateau(true, d))
    source: *plausible

values:
  N_most:
    title: Cycles of the hot-coiled line for all cycles together
    formula: hot_cycles(N_all)
    source: {at: the case or the table, basis: derived}

contradictions:
  stop_beyond_loads:
    when: has_stop
    require: P <= P_stop
    message: The load is above the force at the stop; correct spring.stop_force or spring.stop_length, or remove it
  wire_suits_forming:
    when: forming == "hot" and given(material)
    require: material not in ("SM", "SH", "DH", "oil_hardened")
    message: This wire is coiled cold; correct spring.forming or spring.material
  strength_sets_the_limit:
    when: given(R_m_own) and given(tau_c_own)
    require: tau_c_own <= 0.56 * R_m_own
    message: spring.solid_stress_limit is above what spring.tensile_strength allows; remove one of the two
  cycles_have_an_amplitude:
    when: swings and k_dyn == 0
    require: full_stroke
    message: Nothing swings in these cycles; give a spring.dynamic_factor, or remove spring.full_stroke

doubts:
  loads_are_alike:
    when: given(F_listed) and F_listed > 0
    require: F_listed >= 0.02 * P_max
    keys: [spring.loads.*.force]
    message: The load is under a fiftieth of the highest one; check the unit and the decimal mark of both
  # With a factor of 0 the whole stroke is checked. A factor just above 0 must not drop that check unseen.
  small_swing_leaves_the_stroke_open:
    when: swings and not given(full_stroke) and 0 < k_dyn < 0.05 and count(over=load) > 1
    require: tau_high <= tau_high_max
    keys: [spring.dynamic_factor]
    message: >-
      The dynamic factor is very small, and the spring would fail if it cycled between its loads; give spring.full_stroke
      to say whether it does
  loads_come_near_the_stop:
    when: has_stop and dynamic
    require: P_stop <= 2 * P_max
    keys: [spring.stop_force, spring.stop_length, spring.loads]
    message: The stop is more than twice the highest load, so the laden load may be missing from the fatigue check

not_assessed:
  steel_is_taken_on_trust:
    when: forming == "hot" and given(material) and not given(tau_c_own)
    message: Whether spring.material is a quenched and tempered spring steel, for which alone the limits hold
  temperature:
    when: "true"
    message: "Temperature: the moduli and limits are those at room temperature, without relaxation or cold brittleness"
  railway_supply:
    when: "true"
    message: What EN 13298 asks of a railway suspension spring, such as its material, surface, tolerances and tests

revisions:
  - since: 0.3.0
    of: [small_swing_leaves_the_stroke_open]
    why: A dynamic factor just above 0 no longer drops a failing check of the whole stroke without asking.
