# In the graph model a station hears only a lone sender, so nobody retires and knockout stalls.
version: 1
algorithm: knockout
channel: [sinr, radio]
generate: {family: one-hop, n: 2^4..2^8}
max-rounds: 2000
seed: 1..10
plot: {x: n, series: channel, log: [x, y]}
