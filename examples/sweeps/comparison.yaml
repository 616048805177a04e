# Five broadcast algorithms on eight kinds of network.
version: 1
algorithm: [box-tdma, hybrid-ubr, gran-ubr-fast, decay, aloha]
generate:
  - {family: uniform, n: [300, 3000], degree: [20, 200]}
  - {family: clustered, n: 300}
  - {family: line, n: 300}
  - {family: exponential, n: 300}
  - {family: fan, gadgets: 5, degree: 64}
seed: 1..5
