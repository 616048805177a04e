# Knockout's rounds grow like log n.
version: 1
algorithm: knockout
generate: {family: one-hop, n: 2^4..2^14 step 2}
seed: 1..40
plot: {x: n, log: x}
