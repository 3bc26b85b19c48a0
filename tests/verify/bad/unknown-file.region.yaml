include: [main, mian]
