"""What the simulator allows and no circular does, S.14."""

import pytest

from simulator.wording.explanation import explain
from simulator.wording.narration import narrate_event
from tests.exchange.listed import Listed


def test_removing_x_is_no_power_of_the_bourse():
    market = Listed("symbol: F, product: SXF, control: 900, x: 20")
    assert market.do("control", x=30) == ["limits 6.102B(3)"]
    assert market.do("control", x="off", price=901) == ["limits S.14"]
    assert "what-if" in narrate_event(market.last)


@pytest.mark.parametrize(("product", "is_exempt"), [("CGB", True), ("SXF", False)])
def test_a_maximum_variation_holds_and_says_when_the_product_has_none(product, is_exempt):
    market = Listed(f"symbol: F, product: {product}, control: 140, max_variation: 1")
    assert market.buy("a1", 1, 142) == ["rejected a1 6388 outside_fence"]
    assert ("what-if" in explain(market.last).reason) is is_exempt
