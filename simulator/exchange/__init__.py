"""The market: commands in, events out.

It reads no clock, draws no random number and does no I/O, so the same commands always give the
same events. `Exchange` is the way in; `commands` and `events` are its whole vocabulary, and
`views` is what may be read of it.
"""

from simulator.exchange.exchange import Exchange

__all__ = ["Exchange"]
