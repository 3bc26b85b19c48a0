title: B
from: 2030-01-01
substitute: {number: 2, by: 4, in: one}
