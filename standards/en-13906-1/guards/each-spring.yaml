# These guards catch inputs that are probably mistakes. The thresholds of the doubts are railcalc's own.
format: 1
uses: [../05-stresses, ../08-limits, ../11-duties, ../01-range]

# These functions serve the doubts whose keys differ between a single spring and a nest.
functions:
  usual_ends:
    title: The total number of coils leaves a usual number of inactive coils
    arguments: [total]
    formula: n + 1 <= total <= n + 8
    source: &plausible {rule_of: railcalc, basis: derived}
  works_the_spring:
    title: The deflection is at least a tenth of the travel to solid length
    arguments: [travel]
    formula: travel >= 0.1 * s_c
    source: *plausible
  near:
    title: The given value is at most 15 % above the value from the table
    arguments: [own, tabled]
    formula: own <= 1.15 * tabled
    source: *plausible
  near_peened_line:
    title: The given Goodman line is at most 15 % above the line for shot-peened wire
    arguments: [start, plateau]
    formula: >-
      near(start, hot_goodman.intercept(N_most, d) if forming == "hot" else cold_goodman.intercept(true, d))
      and near(plateau, hot_goodman.plateau(N_most, d) if forming == "hot" else cold_goodman.plateau(true, d))
    source: *plausible

values:
  N_most:
    title: Number of cycles of the Goodman line for all cycles together
    symbol: N_line_all
    formula: hot_cycles(N_all)
    source: {at: the inputs and the tables, basis: derived}

contradictions:
  stop_beyond_loads:
    when: has_stop
    require: P <= P_stop
    message: >-
      The load is above the force at the stop. Correct the load, or correct or remove the stop (spring.stop_force or
      spring.stop_length)
  wire_suits_forming:
    when: forming == "hot" and given(material)
    require: material not in ("SM", "SH", "DH", "oil_hardened")
    message: >-
      This grade of wire is coiled cold, but the spring is described as hot coiled. Correct the coiling process
      (spring.forming) or the material (spring.material)
  strength_sets_the_limit:
    when: given(R_m_own) and given(tau_c_own)
    require: tau_c_own <= 0.56 * R_m_own
    message: >-
      The permissible stress at solid length (spring.solid_stress_limit) is above 0.56 times the tensile strength
      (spring.tensile_strength). Remove one of the two
  cycles_have_an_amplitude:
    when: swings and k_dyn == 0
    require: full_stroke
    message: >-
      The load does not vary, since the dynamic factor is 0 and cycling over the full stroke is turned off. Give a
      dynamic factor above 0 (spring.dynamic_factor), or turn that cycling on (spring.full_stroke)

doubts:
  loads_are_alike:
    when: given(F_listed) and F_listed > 0
    require: F_listed >= 0.02 * P_max
    keys: [spring.loads.*.force]
    message: The load is less than 2 % of the highest load. Check the unit and the decimal mark of both
  # With a factor of 0 the whole stroke is checked. A factor just above 0 must not drop that check silently.
  small_swing_leaves_the_stroke_open:
    when: swings and not given(full_stroke) and 0 < k_dyn < 0.05 and count(over=load) > 1
    require: tau_high <= tau_high_max
    keys: [spring.dynamic_factor]
    message: >-
      The dynamic factor is very small, and if the spring cycled between its loads, its upper stress would be above the
      permissible one. Say whether it does (spring.full_stroke)
  loads_come_near_the_stop:
    when: has_stop and dynamic
    require: P_stop <= 2 * P_max
    keys: [spring.stop_force, spring.stop_length, spring.loads]
    message: >-
      The force at the stop is more than twice the highest load. Check that the loads include the laden vehicle, since
      fatigue is checked only at those loads

not_assessed:
  steel_is_taken_on_trust:
    when: forming == "hot" and given(material) and (not given(tau_c_own) or dynamic and not own_line)
    message: Whether the material is quenched and tempered spring steel, as the limits require
    help: railcalc does not know the grades of hot-coiled steel. Check the material yourself (spring.material).
  temperature:
    when: "true"
    message: Effects of temperature
    help: >-
      The moduli and limits are those at room temperature. Relaxation and brittleness in the cold are not considered.
  railway_supply:
    when: "true"
    message: Requirements of EN 13298 for railway suspension springs
    help: railcalc does not cover that standard. It deals with the material, surface, tolerances and tests, for example.
  wire_is_taken_on_trust:
    when: >-
      forming == "cold" and not given(tau_c_own) and not (given(material) and material in ("SM", "SH", "DH",
      "oil_hardened"))
    message: Whether the material is spring steel wire, as the limit at solid length requires
    help: >-
      railcalc does not know this wire, and permits 0.56 times its tensile strength. If another limit applies, give it
      (spring.solid_stress_limit).

revisions:
  - since: 0.3.0
    of: [small_swing_leaves_the_stroke_open]
    why: A dynamic factor just above 0 now needs a confirmation if the spring would fail over its full stroke.
  - since: 0.5.0
    of: [steel_is_taken_on_trust, wire_is_taken_on_trust]
    why: >-
      The condition on the material is named whenever one of railcalc's limits is used for a grade that it does not
      know.
