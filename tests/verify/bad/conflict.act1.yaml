title: A
from: 2030-01-01
substitute: {number: 2, by: 3, in: one}
