# An invented draft: a test may stand for a design flow of up to 1.60 times the test flow.
format: 2
title: Draft decree on the flow limit
from: 2030-01-01
substitute:
  - {number: 1.56, by: 1.60, in: [epb.3, epb.4, epb.tested-beyond, epb.6, epb.series-beyond]}
