format: 2
label: The hills
extends: valley
remove: [{id: tariff.domestic, from: 2018-01-01}]
