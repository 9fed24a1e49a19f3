# See docs/methods/vertical-suspension.md.
format: 1
id: vertical-suspension
title: Two-stage vertical suspension
short_title: Vertical suspension
standing:
  edition: A Czech thesis on a railbus suspension
  basis: printed
  note: This is a design method, not a published standard.
uses:
  - common/spring/suspension
  - ./01-modes
  - ./02-rates-and-checks
  - ./guards/02-rates-and-checks
  - ./figures/modes
  - ./examples/suspensions

scope:
  a_suspension:
    require: given("suspension")
    message: The case does not describe a suspension (suspension)

revisions:
  - since: 0.3.0
    of: [k_susp]
    why: No check of the suspension needs the dynamic factor. So a speed outside its range does not affect the verdict.
