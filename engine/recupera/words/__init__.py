"""The engine's own words, and numbers and dates as each language writes them."""
