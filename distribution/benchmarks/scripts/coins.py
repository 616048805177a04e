"""Coins.java in SimPy: the stations only, with no physics. The argument is their number."""

import random
import sys

import simpy

ROUNDS = 300


def station(env, coins, sent):
    for _ in range(ROUNDS):
        if coins.random() < 1 / 32:
            sent[0] += 1
        yield env.timeout(1)


def main():
    env, coins, sent = simpy.Environment(), random.Random(1), [0]
    for _ in range(int(sys.argv[1])):
        env.process(station(env, coins, sent))
    env.run()
    print(sent[0])


main()
