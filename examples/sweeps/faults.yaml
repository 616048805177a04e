# The share of the stations that a broadcast reaches, against the size of each fault.
version: 1
algorithm: [gran-ubr, diam-ubr, gran-ubr-fast, hybrid-ubr, box-tdma, size-ubr, round-robin, decay]
generate: {family: uniform, n: 100, degree: 10}
fault:
  - crash: {share: [0, 0.05, 0.1, 0.2, 0.4], by: 1}
  - loss: {probability: [0, 0.05, 0.1, 0.2, 0.4]}
  - jammer: {count: [0, 1, 2, 4, 8], share: 0.5}
  - position-error: {radius: [0, 0.05, 0.1, 0.2, 0.4]}
  - wrong-physics: {alpha: [3, 4, 6, 10, 20]}
  - clock-offset: {max: [0, 1, 2, 4, 8]}
max-rounds: 1e9
seed: 1..10
plot:
  - {x: crash.share, y: shareDone, log: none}
  - {x: loss.probability, y: shareDone, log: none}
  - {x: jammer.count, y: shareDone, log: none}
  - {x: position-error.radius, y: shareDone, log: none}
  - {x: wrong-physics.alpha, y: shareDone, log: none}
  - {x: clock-offset.max, y: shareDone, log: none}
