name: Two meters
region: Hills
date: 2024-06-01
reading: {sign: corrected}
customer: Home
social: ja
meters: meters.csv
