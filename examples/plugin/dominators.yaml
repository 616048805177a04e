# How the size of a dominating set falls as the network gets denser.
version: 1
algorithm: first-come
generate: {family: uniform, n: 300, degree: [10, 20, 40, 80]}
metrics: [dominators]
seed: 1..5
plot: {x: degree, y: dominators}
