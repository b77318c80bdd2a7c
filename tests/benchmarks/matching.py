"""The exchange beside its peers: `python -m tests.benchmarks.matching [ROUNDS]`.

It fails unless every engine makes the same trades. Times are CPU time, from the best of several
rounds in which the engines take turns, with the garbage collector on.
"""

import gc
import sys
import time
from random import Random
from typing import NamedTuple

from tests.benchmarks.engines import (
    CONTROL,
    Fourchette,
    LightMatchingEngine,
    Message,
    PyOrderBook,
)

MESSAGES = 30_000
DEPTH = 1000  # resting orders
ORDERS_PER_TICK = 10
CROSSING = 0.15  # of the orders
PEERS = (LightMatchingEngine, PyOrderBook)


class Flow(NamedTuple):
    opening: list[Message]  # fills the book, and is not timed
    timed: list[Message]


def trading(depth, seed=1):
    """Orders, and a cancel of any resting order whenever the book holds more than `depth`."""
    dice, guide, messages, number = Random(seed), Fourchette(), [], 0
    venue, span = guide.exchange.venue, depth // ORDERS_PER_TICK // 2
    resting = []  # or filled since
    while len(messages) < depth + MESSAGES:
        if sum(map(len, venue.orders.by_participant.values())) > depth:
            message = Message(resting.pop(dice.randrange(len(resting))))
            cancel = guide.command(message)
            if cancel.id not in venue.orders.by_participant[cancel.by]:
                continue
        else:
            number, sign = number + 1, dice.choice([+1, -1])
            ticks = CONTROL - sign * dice.randint(1, span)
            if number > depth and dice.random() < CROSSING:
                ticks = venue.markets["F"].best(-sign) + sign * dice.randint(0, 2)
            message = Message(number, sign > 0, ticks, dice.randint(1, 20))
            resting.append(number)
        guide.exchange.apply(guide.command(message))
        messages.append(message)
    return Flow(messages[:depth], messages[depth:])


def queueing(length, seed=1):
    """One price. Each cancel takes any order of the queue, and a new one joins its end."""
    dice, queue, timed = Random(seed), list(range(1, length + 1)), []
    opening = [Message(number, True, CONTROL, 1) for number in queue]
    for number in range(length + 1, length + 1 + MESSAGES // 2):
        place = dice.randrange(length)
        timed += [Message(queue[place]), Message(number, True, CONTROL, 1)]
        queue[place] = number
    return Flow(opening, timed)


def trades_of(kind, flow):
    engine = kind(recording=True)
    engine.prepare(flow.opening + flow.timed)()
    return engine.trades


def microseconds(kind, flow):
    engine = kind()
    engine.prepare(flow.opening)()
    play = engine.prepare(flow.timed)
    gc.collect()
    gc.freeze()  # so that no engine pays to have the flows and the libraries scanned
    started = time.process_time()
    play()
    spent = time.process_time() - started
    gc.unfreeze()
    return spent / len(flow.timed) * 1e6


def race(entries, rounds):
    """For each engine and flow, the cost of a message."""
    times = [[microseconds(*entry) for entry in entries] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def installed(peers):
    for peer in peers:
        try:
            peer()
        except ImportError as error:
            print(f"{peer.name} is not installed, and is left out: {error}\n")
        else:
            yield peer


def beside_peers(peers, flow, depth, rounds):
    trades = trades_of(Fourchette, flow)
    for peer in peers:
        if trades_of(peer, flow) != trades:
            raise SystemExit(f"{peer.name} does not make the same trades.")
    cancels = sum(not message.qty for message in flow.timed)
    print(
        f"A book of {depth:,} orders: {len(flow.timed):,} messages, of which {cancels:,} are",
        f"cancels. Every engine makes the same {len(trades):,} trades.\n",
    )
    print("| Engine | µs a message | Messages a second | Fourchette's speed beside it |")
    print("|---|---|---|---|")
    kinds = [Fourchette, *peers]
    costs = race([(kind, flow) for kind in kinds], rounds)
    for kind, cost in zip(kinds, costs, strict=True):
        print(f"| {kind.name} | {cost:.2f} | {1e6 / cost:,.0f} | {cost / costs[0]:.2f}x |")
    print()


def beside_itself(pairs, rounds):
    print(f"| Flow | µs with {DEPTH:,} orders | µs with {10 * DEPTH:,} | Cost |\n|---|---|---|---|")
    for name, flows in pairs.items():
        usual, deep = race([(Fourchette, flow) for flow in flows], rounds)
        print(f"| {name} | {usual:.2f} | {deep:.2f} | {deep / usual:.2f}x |")


def main(rounds):
    peers, depths = list(installed(PEERS)), (DEPTH, 10 * DEPTH)
    books = [trading(depth) for depth in depths]
    for flow, depth in zip(books, depths, strict=True):
        beside_peers(peers, flow, depth, rounds)
    queues = [queueing(depth) for depth in depths]
    beside_itself({"Orders and cancels": books, "Cancels in one queue": queues}, rounds)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 25)
