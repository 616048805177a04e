algorithm: [knockout, decay]
problem: contention
generate: ["one-hop:n=30", "one-hop:n=100"]
wake: [source, all, "within:50"]
max-rounds: 2e4
seed: 2
channel: sinr
