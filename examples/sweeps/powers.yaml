# Nested links under three rules for the power, each with its windows tuned.
version: 1
algorithm: acked-links
generate: {family: pairs, layout: nested, ratio: 2, n: [50, 200]}
set: {power: [uniform, linear, sqrt], growth: [1.01, 1.1, 1.25, 1.5, 2]}
seed: 1..20
