format: 1
label: North
from: 2020-01-01
include: [loan]
results: [duty, rate]
sources:
  act: {title: An invented act on home loans, short: Loans Act, equation: "Article {}"}
