version: 1
algorithm: [gran-ubr, round-robin]
network: network.csv
set: [{}, {dilution: 5..7 step 2}]
max-rounds: 2^20..2^21
check: true
