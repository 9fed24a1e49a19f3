"""What each command does with its parsed arguments. Each returns an outcome, which cli.py turns into an exit code."""
