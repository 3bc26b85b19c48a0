"""Pages made from a rule tree: the workbench, the static site and the calculation report."""
