"""For each cause of refusal: its headline, and what happened and what to do about it.

The placeholders are the facts of the event, as `explanation` formats them.
"""

from simulator.wording.causes import arranged, orders, supervision

CAUSES = orders.CAUSES | arranged.CAUSES | supervision.CAUSES
