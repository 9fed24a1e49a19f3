# What an axle is taken to be where its case is silent.
format: 1
within: ../axle

assumptions:
  axle_is_solid:
    when: given("axle") and not given(d_bore)
    keys: [axle.bore]
    message: The axle is taken to be solid
  seat_keeps_its_diameter:
    when: any(part_seg == "wheel_seat" and not given(Delta_seg), over=segment)
    keys: [axle.profile.*.repair_allowance]
    message: &unworn The wheel seat is taken at its new diameter, with nothing turned off in repairs
  listed_seat_keeps_its_diameter:
    when: given("axle.sections") and any(part_listed == "wheel_seat" and not given(Delta_listed), over=listed)
    keys: [axle.sections.*.repair_allowance]
    message: *unworn
  journal_has_no_notch:
    when: >-
      given("axle.sections") and not given("axle.profile")
      and not any(part_listed == "journal" and given(notch_listed), over=listed)
    keys: [axle.sections.*.notch]
    message: No section of the journal names a notch, so its fillet is taken not to govern

intended:
  omissions:
    Delta_seg: &repairs Repairs turn down the wheel seats, and an allowance that is missing there is named.
    Delta_listed: *repairs
    fitted_seg: &by_part The part says whether something is fitted, and the positions of the hubs are checked against it.
    fitted_listed: *by_part
    notch_seg: A transition is a fillet. A narrow waist that is not called a groove is doubted.
