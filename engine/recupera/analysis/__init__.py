"""Questions about the rules that take more than one calculation."""
