version: 1
algorithm: [gran-ubr, gran-ubr-fast, diam-ubr, size-ubr, general-broadcast, decay, aloha]
generate: {family: uniform, n: 30, degree: 7}
alpha: 3.5
seed: 4
