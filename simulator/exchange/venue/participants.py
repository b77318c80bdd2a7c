"""The roles of the participants. Anyone who is not named here is an ordinary approved one."""

from dataclasses import dataclass, field


@dataclass
class Participants:
    market_makers: set[str] = field(default_factory=set)
    unqualified: set[str] = field(default_factory=set)  # under the Derivatives Act
    unapproved: set[str] = field(default_factory=set)  # and with no SAM id either
