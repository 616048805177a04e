# How rounds grow with the size of a uniform network.
version: 1
algorithm: [gran-ubr, gran-ubr-fast, round-robin, decay]
generate: {family: uniform, n: [100, 200, 400, 800], degree: 15}
seed: 1..5
