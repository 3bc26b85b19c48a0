"""Case files, and the list files that they name."""
