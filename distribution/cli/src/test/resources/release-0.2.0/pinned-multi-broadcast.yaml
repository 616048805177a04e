algorithm: [round-robin, box-tdma]
problem: multi-broadcast
generate: ["uniform:n=40,degree=9", "clustered:n=30,clusters=3"]
wake: [source, all, "within:50"]
max-rounds: 2e4
seed: 2
channel: sinr
