# The bound of box-tdma's local broadcast is d² times the fullest box, and every run is held to it.
version: 1
algorithm: box-tdma
problem: local-broadcast
generate: {family: uniform, n: 1000, degree: [10, 20, 40, 80, 160]}
check: true
seed: 1..5
plot: {x: degree, bounds: true}
