"""Speed as a ratio to a peer in the same run. `make bench` runs it; docs/performance.md has the method."""
