"""Standards: their model, schemas, loading, linking, graph and lint."""
