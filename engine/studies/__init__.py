"""Many evaluations at once: compare, solve, sweep, batch and sensitivities."""
