version: 1
x-few: &few [1, 2]
algorithm: [box-tdma, random-colouring]
problem: colouring
network: network.csv
wake: [all, "within:20"]
seed: *few
metrics: [receptions]
per-station: stations.csv
plot: {x: algorithm, y: colours, series: wake}
