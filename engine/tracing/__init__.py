"""What a value rests on: which elements were needed, and each step with its numbers put in."""
