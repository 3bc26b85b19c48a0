"""The files that a user brings: cases, and the lists and weather that they name."""
