format: 2
title: Drought Act
from: 2021-06-01
until: 2021-08-31
substitute: {number: 3, by: 6, in: [tariff.1, tariff.2]}
