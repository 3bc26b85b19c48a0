format: 2
title: {en: Price Act, fr: Loi sur les prix}
note: The first in time, though the last by name.
date: 2019-11-12
url: https://example.org/price-act
from: 2020-01-01
substitute:
  - {number: 2.5, by: 3, in: [tariff.1, tariff.2]}
  - {number: 15, by: 10, in: hardness}
