"""What a user gave, as typed values and columns."""
