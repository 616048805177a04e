"""Coins.java in SimPy: the stations only, with no physics. The argument is their number.

Debian's python3-simpy3 is SimPy 3 or later, and its python3-simpy is SimPy 2. Either will do.
"""

import random
import sys

ROUNDS = 300


def station(coins, sent, one_round):
    for _ in range(ROUNDS):
        if coins.random() < 1 / 32:
            sent[0] += 1
        yield one_round()


def main():
    stations, coins, sent = int(sys.argv[1]), random.Random(1), [0]
    try:
        from simpy import Environment
    except ImportError:
        from SimPy.Simulation import Process, Simulation, hold

        simulation = Simulation()
        for _ in range(stations):
            process = Process(sim=simulation)
            simulation.activate(process, station(coins, sent, lambda p=process: (hold, p, 1)))
        simulation.simulate(until=ROUNDS)
    else:
        env = Environment()
        for _ in range(stations):
            env.process(station(coins, sent, lambda: env.timeout(1)))
        env.run()
    print(sent[0])


main()
