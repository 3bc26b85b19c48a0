"""The calculator's form: what has been typed, and which fields to show for it."""
