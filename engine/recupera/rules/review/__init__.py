"""What a layer overrides, what stood beneath that when it was last reviewed, and what stands there now."""
