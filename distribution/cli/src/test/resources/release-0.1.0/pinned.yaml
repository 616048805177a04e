algorithm: [gran-ubr, gran-ubr-fast, diam-ubr, size-ubr, general-broadcast, round-robin, decay, aloha]
generate: ["uniform:n=40,degree=9", "clustered:n=40,clusters=4", "line:n=12", "grid:n=25", "exponential:n=12,granularity=1000", "fan:gadgets=2,degree=8", "twins:gadgets=2"]
channel: [sinr, sinr-reference, sinr-opportunistic, sinr-fading, radio]
set: {fading: [rayleigh, log-normal]}
max-rounds: 2e6
seed: 2
