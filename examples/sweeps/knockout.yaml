# Knockout's rounds grow like log n: on a logarithmic x axis they lie on a line.
version: 1
algorithm: knockout
generate: {family: one-hop, n: 2^4..2^14 step 2}
seed: 1..20
plot: {x: n, log: x}
