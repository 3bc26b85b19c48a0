extends: tset
include: [main]
