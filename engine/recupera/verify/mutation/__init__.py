"""Would the examples notice a slip in a rule? The mutants, their trial, and the proof that one changes nothing."""
