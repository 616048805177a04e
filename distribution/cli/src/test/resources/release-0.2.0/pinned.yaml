algorithm: [box-tdma, hybrid-ubr, census-ubr, id-splitter]
generate: ["uniform:n=40,degree=9", "clustered:n=40,clusters=4", "line:n=12", "one-hop:n=20", "exponential:n=12,granularity=1000", "fan:gadgets=2,degree=8", "twins:gadgets=2"]
channel: [sinr, sinr-fading, radio]
max-rounds: 2e5
seed: 2
