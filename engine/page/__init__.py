"""The local page of `railcalc open`. The browser holds the draft and sends it whole; all else is computed here."""
