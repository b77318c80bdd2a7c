"""What takes its turn among the orders and touches no book: news, fair values, predictions.

Coming through the exchange gives each its place in a journal, and so in a replay.
"""

from simulator.exchange.commands import Announce, MoveFair, Predict
from simulator.exchange.events import Announced, Predicted
from simulator.exchange.venue.venue import Venue


def announce(venue: Venue, news: Announce) -> None:
    venue.events.append(Announced(news.en, news.fr))


def move_fair(venue: Venue, move: MoveFair) -> None:
    """It gives no event, so that no feed can leak it."""


def predict(venue: Venue, prediction: Predict) -> None:
    venue.events.append(Predicted(prediction.by, prediction.question, prediction.value))
