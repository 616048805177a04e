# The adversary's fans, against deterministic and randomized algorithms.
version: 1
algorithm: [round-robin, general-broadcast, decay]
adversary: {family: fan, gadgets: 3, degree: 2^3..2^6}
