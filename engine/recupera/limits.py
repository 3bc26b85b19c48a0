"""Bounds on what is read or asked for. They lie far above real use; docs/limits.md lists them."""

YAML_BYTES = 5_000_000
YAML_DEPTH = 40
YAML_VALUES = 500_000  # with every alias written out
RULE_FILES = 5_000
LAYERS = 50
LIST_FILE_BYTES = 20_000_000
FORMULA_LENGTH = 4_000
FORMULA_DEPTH = 100
EXPONENT = 1_000
NUMBER_LENGTH = 100
LIST_LENGTH = 100_000
SWEEP_POINTS = 100_000
MONTE_CARLO_DRAWS = 10_000_000
LIST_KEYS = 50  # a sum over them nests as deep
