# How low can the dilution go before a check fails? Some will, so this exits with 1.
version: 1
algorithm: gran-ubr-fast
generate: {family: uniform, n: 500}
set: {dilution: 2..8}
check: true
until: quiet
seed: 1..10
