"""Extract the texts that reports show, and bring gettext catalogues up to date with them."""
