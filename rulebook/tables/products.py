"""The ticks and multipliers of each product that the tables of 054-18 name.

Plain data with no Django: the pages and the simulator both read it. The circulars do not list
these figures. A product names those that come from the Bourse's public product pages, which are of
mixed dates. Every other figure is illustrative.
"""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from rulebook.text.schema import Text

Kind = Literal["future", "option", "basis"]
Figure = Literal["tick", "strategy_tick", "multiplier"]  # `tick` covers the fine and far ones too

NEAR_RANKS = range(1, 5)  # with the serial months, BAX's nearest six

_TICK_AND_MULTIPLIER: frozenset[Figure] = frozenset({"tick", "multiplier"})
_EVERY_FIGURE: frozenset[Figure] = _TICK_AND_MULTIPLIER | {"strategy_tick"}


@dataclass(frozen=True)
class Product:
    code: str
    name: Text
    kind: Kind
    multiplier: Decimal  # Canadian dollars for one point of price
    tick: Decimal
    strategy_tick: Decimal
    fine_tick: Decimal | None = None  # for prices under `fine_below`
    fine_below: Decimal | None = None
    far_tick: Decimal | None = None  # for quarterly months after `NEAR_RANKS`
    on_futures: bool = False
    published: frozenset[Figure] = frozenset()

    def tick_for(self, rank: int, serial: bool) -> Decimal:
        if self.far_tick is None or serial or rank in NEAR_RANKS:
            return self.tick
        return self.far_tick

    def is_illustrative(self, figure: Figure) -> bool:
        return figure not in self.published


def _product(
    kind: Kind,
    code: str,
    name: Text,
    *,
    tick: str,
    multiplier: int | Decimal,
    strategy_tick: str | None = None,
    fine_tick: str | None = None,
    fine_below: str | None = None,
    far_tick: str | None = None,
    on_futures: bool = False,
    published: frozenset[Figure] = frozenset(),
) -> Product:
    return Product(
        code,
        name,
        kind,
        Decimal(multiplier),
        Decimal(tick),
        Decimal(strategy_tick or fine_tick or tick),
        fine_tick=Decimal(fine_tick) if fine_tick else None,
        fine_below=Decimal(fine_below) if fine_below else None,
        far_tick=Decimal(far_tick) if far_tick else None,
        on_futures=on_futures,
        published=published,
    )


_SXF = _product(
    "future",
    "SXF",
    Text("S&P/TSX 60 index standard futures", "Contrats à terme standards sur l'indice S&P/TSX 60"),
    tick="0.10",
    strategy_tick="0.01",
    multiplier=200,
    published=_EVERY_FIGURE,
)
_SECTOR_FUTURE = _product(
    "future",
    "sector_future",
    Text("S&P/TSX sector index futures", "Contrats à terme sur indices sectoriels S&P/TSX"),
    tick="0.10",
    multiplier=200,
)
_SHARE_FUTURE = _product(
    "future",
    "share_future",
    Text("Canadian share futures", "Contrats à terme sur actions canadiennes"),
    tick="0.01",
    multiplier=100,
    published=_TICK_AND_MULTIPLIER,
)
_EQUITY_OPTION = _product(
    "option",
    "equity_option",
    Text("Equity options", "Options sur actions"),
    tick="0.05",
    fine_tick="0.01",
    fine_below="0.50",
    multiplier=100,
    published=_TICK_AND_MULTIPLIER,
)

_FUTURES = (
    _product(
        "future",
        "BAX",
        Text(
            "Three-month bankers' acceptance futures",
            "Contrats à terme sur acceptations bancaires canadiennes de trois mois",
        ),
        tick="0.005",
        far_tick="0.01",
        multiplier=2500,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "future",
        "ONX",
        Text(
            "30-day overnight repo rate futures",
            "Contrats à terme 30 jours sur le taux repo à un jour",
        ),
        tick="0.005",
        multiplier=4110,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "future",
        "OIS",
        Text("Overnight index swap futures", "Contrats à terme sur swap indexé à un jour"),
        tick="0.005",
        multiplier=6250,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "future",
        "CGZ",
        Text(
            "Two-year Canada bond futures",
            "Contrats à terme sur obligations du gouvernement du Canada de deux ans",
        ),
        tick="0.005",
        multiplier=2000,
    ),
    _product(
        "future",
        "CGF",
        Text(
            "Five-year Canada bond futures",
            "Contrats à terme sur obligations du gouvernement du Canada de cinq ans",
        ),
        tick="0.01",
        multiplier=1000,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "future",
        "CGB",
        Text(
            "Ten-year Canada bond futures",
            "Contrats à terme sur obligations du gouvernement du Canada de dix ans",
        ),
        tick="0.01",
        multiplier=1000,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "future",
        "LGB",
        Text(
            "30-year Canada bond futures",
            "Contrats à terme sur obligations du gouvernement du Canada de 30 ans",
        ),
        tick="0.01",
        multiplier=1000,
    ),
    _SXF,
    replace(
        _SXF,
        code="SXM",
        name=Text("S&P/TSX 60 index mini futures", "Contrats à terme mini sur l'indice S&P/TSX 60"),
        multiplier=Decimal(50),
    ),
    _SECTOR_FUTURE,
    _product(
        "future",
        "EMF",
        Text(
            "FTSE Emerging Markets index futures",
            "Contrats à terme sur l'indice FTSE Marchés émergents",
        ),
        tick="0.05",
        multiplier=100,
    ),
    _SHARE_FUTURE,
    _product(
        "future",
        "crude",
        Text("Canadian crude oil futures", "Contrats à terme sur pétrole brut canadien"),
        tick="0.01",
        multiplier=1000,
    ),
    _product(
        "future",
        "co2e",
        Text(
            "Carbon dioxide equivalent (CO₂e) futures",
            "Contrats à terme sur équivalent en dioxyde de carbone (CO₂e)",
        ),
        tick="0.01",
        multiplier=100,
    ),
)

_OPTIONS = (
    _product(
        "option",
        "OBX",
        Text("Options on BAX futures", "Options sur contrats à terme BAX"),
        tick="0.005",
        multiplier=2500,
        on_futures=True,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "option",
        "OGB",
        Text(
            "Options on Canada bond futures",
            "Options sur contrats à terme sur obligations du gouvernement du Canada",
        ),
        tick="0.005",
        multiplier=1000,
        on_futures=True,
        published=_TICK_AND_MULTIPLIER,
    ),
    _EQUITY_OPTION,
    replace(_EQUITY_OPTION, code="etf_option", name=Text("ETF options", "Options sur FNB")),
    _product(
        "option",
        "SXO",
        Text("Index options", "Options sur indices boursiers"),
        tick="0.05",
        multiplier=10,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "option",
        "USX",
        Text("Currency options", "Options sur devises"),
        tick="0.01",
        multiplier=100,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "option",
        "sponsored_option",
        Text("Sponsored options", "Options commanditées"),
        tick="0.001",
        multiplier=100,
    ),
)

_BASIS_TRADES = (
    _product(
        "basis",
        "BSF",
        Text(
            "Basis trades on close, SXF futures",
            "Opérations BTC, contrats à terme SXF",
        ),
        tick="0.05",
        multiplier=_SXF.multiplier,
        published=_TICK_AND_MULTIPLIER,
    ),
    _product(
        "basis",
        "sector_btc",
        Text(
            "Basis trades on close, sector index futures",
            "Opérations BTC, contrats à terme sur indices sectoriels",
        ),
        tick="0.05",
        multiplier=_SECTOR_FUTURE.multiplier,
    ),
    _product(
        "basis",
        "share_btc",
        Text(
            "Basis trades on close, Canadian share futures",
            "Opérations BTC, contrats à terme sur actions canadiennes",
        ),
        tick="0.001",
        multiplier=_SHARE_FUTURE.multiplier,
        published=_TICK_AND_MULTIPLIER,
    ),
)

PRODUCTS: dict[str, Product] = {each.code: each for each in (*_FUTURES, *_OPTIONS, *_BASIS_TRADES)}
