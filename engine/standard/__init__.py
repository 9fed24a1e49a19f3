"""Standards: their model, schemas, loading and linking."""
