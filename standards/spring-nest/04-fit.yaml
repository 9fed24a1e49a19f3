# The springs must fit inside each other. The list may be in any order, since the diameters say which is inside.
format: 1
uses: [./01-springs]

inputs:
  D_space:
    title: Diameter of the available space
    help: >-
      Give the inside diameter of the pocket or housing around the nest. It is compared with the outer diameter of each
      spring at solid length.
    from: spring.max_outer_diameter
    unit: mm
    above: 0
    usual: 1..1500
    usual_ratio: {to: D_largest, range: 0.9..4}
  c_min:
    title: Required radial clearance
    help: >-
      This is the smallest gap that must remain between two neighbouring springs, measured on the radius. Choose it to
      cover the tolerances of the coil diameters on the drawings.
    from: spring.radial_clearance
    unit: mm
    at_least: 0
    usual: [0, 0.02..50]
    usual_ratio: {to: D_largest, range: [0, 0.002..0.25]}
    default: 0 mm

values:
  encloses:
    title: Another spring is inside this one
    symbol: has_inner_spring
    formula: previous(D, over=spring, by=D, otherwise=0) > 0
    source: &geometry {at: the geometry, basis: derived}
  D_within:
    title: Outer diameter of the next inner spring, at solid length and with its thickest wire
    symbol: D_e_next
    formula: previous(D_e + d_tol, over=spring, by=D, otherwise=0)
    unit: mm
    source: *geometry
  D_bore:
    title: Inner diameter with the thickest wire
    symbol: D_i_min
    formula: D_i - d_tol
    unit: mm
    source: *geometry
  c_radial:
    title: Radial clearance to the next inner spring
    symbol: c_r
    formula: (D_bore - D_within) / 2
    unit: mm
    source: *geometry
  D_largest:
    title: Largest mean coil diameter in the nest
    symbol: D_max
    formula: max(D, over=spring)
    unit: mm
    source: {at: the geometry, basis: derived}

checks:
  radial_clearance:
    title: Space for the next inner spring
    when: encloses
    require: D_within + 2 * c_min < D_bore
    source: *geometry
  opposite_hands:
    title: Direction of coiling, opposite to the next inner spring
    when: encloses
    require: hand != previous(hand, over=spring, by=D, otherwise=hand)
    source: {at: common practice to keep the coils from interlocking, basis: unverified}

results:
  - {value: c_radial, when: encloses}

not_assessed:
  clearance_not_given:
    when: count(over=spring) > 1 and c_min == 0
    message: Clearance between the springs for the tolerances of their coils
    help: To have it checked, give the required radial clearance (spring.radial_clearance).
  clearance_when_swaying:
    when: count(over=spring) > 1 and s_Q_highest > 0
    message: Clearance between the springs under lateral deflection
    help: >-
      The springs may bend differently, or one may be loose. The clearance is checked only with the springs straight and
      centred.

revisions:
  - since: 0.5.0
    of: [D_largest]
    why: The quantity with which an input is compared has a name. The usual range is the same.
