"""One standard's result for one case, and all that stands beside its verdict."""
