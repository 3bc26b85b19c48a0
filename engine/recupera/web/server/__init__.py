"""What runs the workbench: its socket, requests, worker processes and the watch on the rule files."""
