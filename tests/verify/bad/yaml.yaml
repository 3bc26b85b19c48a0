quantities:
  x:
    range: > 0
