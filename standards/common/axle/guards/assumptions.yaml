# What is assumed about an axle when its case does not say.
format: 1
within: ../axle

assumptions:
  axle_is_solid:
    when: given("axle") and not given(d_bore)
    keys: [axle.bore]
    message: The axle is assumed to be solid
  seat_keeps_its_diameter:
    when: any(part_seg == "wheel_seat" and not given(Delta_seg), over=segment)
    keys: [axle.profile.*.repair_allowance]
    message: &unworn The wheel seat is assumed to keep its new diameter, with no allowance for repairs
  listed_seat_keeps_its_diameter:
    when: given("axle.sections") and any(part_listed == "wheel_seat" and not given(Delta_listed), over=listed)
    keys: [axle.sections.*.repair_allowance]
    message: *unworn
  journal_has_no_notch:
    when: >-
      given("axle.sections") and not given("axle.profile")
      and not any(part_listed == "journal" and given(notch_listed), over=listed)
    keys: [axle.sections.*.notch]
    message: No listed section of the journal has a notch, so the journal's fillet is assumed not to be critical

intended:
  omissions:
    Delta_seg: &repairs Repairs reduce the wheel seats, and the verdict says so if their allowance is missing.
    Delta_listed: *repairs
    fitted_seg: &by_part The kind of part says whether it is fitted, and the positions of the hubs are compared with it.
    fitted_listed: *by_part
    notch_seg: A transition is normally a fillet. A short, thin segment that is not called a groove must be confirmed.
