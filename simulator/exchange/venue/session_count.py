"""Which trading session it is. Sessions are numbered from the start, so they tell days apart."""

from dataclasses import dataclass

from simulator.exchange.terms import Session


@dataclass
class SessionCount:
    current: Session = Session.REGULAR
    number: int = 0
    todays_first: int = 0

    def start(self, session: Session) -> None:
        self.current = session
        self.number += 1

    def start_day(self, session: Session) -> None:
        self.start(session)
        self.todays_first = self.number

    def is_todays(self, number: int) -> bool:
        return number >= self.todays_first
