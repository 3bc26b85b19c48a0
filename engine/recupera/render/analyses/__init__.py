"""What solve, sweep, uncertainty and fit print and draw."""
