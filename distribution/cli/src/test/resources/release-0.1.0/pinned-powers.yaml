algorithm: [round-robin, decay, aloha]
network: powers.csv
channel: [sinr, sinr-reference, sinr-opportunistic, sinr-fading, radio]
max-rounds: 2000
