# A local broadcast with acknowledgements, with sensing, and with neither.
version: 1
algorithm: [acked-aloha, sensing-aloha, adaptive-aloha, round-robin, box-tdma]
problem: local-broadcast
generate: {family: uniform, n: 1000, degree: 10}
set: {growth: [1.1, 1.25, 1.5, 2]}
until: quiet
seed: 1..5
