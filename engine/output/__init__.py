"""Terminal text, the JSON record, reports, figures and workbooks."""
