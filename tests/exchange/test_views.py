"""Code outside the exchange reads its state, and changes it only by a command."""

import ast

import pytest

from tests.server import ROOT

STATE = {"venue", "_venue"}


def writes_in(source):
    """Assignments to, and deletions of, anything that is reached through a venue."""
    return [
        ast.unparse(node)
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Attribute | ast.Subscript)
        and not isinstance(node.ctx, ast.Load)
        and any(
            getattr(one, "id", getattr(one, "attr", "")) in STATE for one in ast.walk(node.value)
        )
    ]


@pytest.mark.parametrize("write", ["venue.clock.day = 1", "del self.venue.deals[number]"])
def test_a_write_is_seen(write):
    assert writes_in(write)


def test_nothing_outside_the_exchange_assigns_to_its_state():
    outside = (path for path in ROOT.glob("simulator/**/*.py") if "exchange" not in path.parts)
    assert [write for path in outside for write in writes_in(path.read_text("utf-8"))] == []
