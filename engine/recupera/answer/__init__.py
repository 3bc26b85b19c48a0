"""A calculation as a result: with its reasons, its notices and the choice among sets of inputs."""
