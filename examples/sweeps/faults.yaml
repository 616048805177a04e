# The share of the stations that a broadcast reaches, against the size of each fault.
version: 1
algorithm: [gran-ubr, diam-ubr, hybrid-ubr, box-tdma, census-ubr, size-ubr, round-robin]
generate: {family: uniform, n: 80, degree: 6}
fault:
  - crash: {share: [0, 0.1, 0.2, 0.4], by: 1}
  - loss: {probability: [0, 0.2, 0.4, 0.6, 0.8]}
  - jammer: {count: [0, 8, 16, 32], share: 0.5}
  - position-error: {radius: [0, 0.25, 0.5, 1]}
  - wrong-physics: {alpha: [3, 6, 12, 24]}
  - clock-offset: {max: [0, 4, 16, 64]}
max-rounds: 1e9
seed: 1..10
plot:
  - {x: crash.share, y: shareDone, log: none}
  - {x: loss.probability, y: shareDone, log: none}
  - {x: jammer.count, y: shareDone, log: none}
  - {x: position-error.radius, y: shareDone, log: none}
  - {x: wrong-physics.alpha, y: shareDone, log: none}
  - {x: clock-offset.max, y: shareDone, log: none}
