"""Buys at the best ask, then offers what it bought one point higher.

pip install websockets
python example_bot.py ADDRESS TOKEN
"""

import json
import sys
from decimal import Decimal
from uuid import uuid4

from websockets.sync.client import connect

address, token = sys.argv[1:]
with connect(address, additional_headers={"Authorization": f"Bearer {token}"}) as room:

    def send(symbol: str, side: str, price: str) -> str:
        # An id counts once, so sending an order again after a lost connection is safe.
        order = {"id": uuid4().hex, "symbol": symbol, "side": side, "qty": 1, "price": price}
        room.send(json.dumps({"order": order}))
        return str(order["id"])

    buy = sell = None
    for event in (event for frame in room for event in json.loads(frame)):
        match event:
            case {"event": "book", "asks": [[price, _], *_]} if buy is None:
                buy = send(event["symbol"], "buy", price)
            case {"event": "trade"} if buy and event["buy"] == buy:
                print("Bought at", event["price"])
                sell = send(event["symbol"], "sell", str(Decimal(event["price"]) + 1))
            case {"event": "accepted"} if event["order"] == sell:
                print("The sell order is in the book")
                break
            case {"event": "rejected" | "eliminated"}:
                sys.exit(f"Refused under {event['rule']}: {event['cause']}")
