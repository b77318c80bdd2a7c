"""The limits of docs/running.md that no other test holds, each at its stated figure."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from websockets.exceptions import ConnectionClosed

from simulator.classroom.models import Room
from simulator.exchange.events import Accepted
from simulator.scenarios.format import numbers
from simulator.scenarios.format.document import InvalidInput, parse_json, parse_yaml
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run
from simulator.wording.explanation import explain
from tests.server import Server
from tests.web.test_serve import MARKET, first, program

ONE = "format: 1\ninstruments: [{symbol: F, tick: 1, control: 100}]\n"


def listed(entry, count):
    return "[" + ", ".join(entry.replace("N", str(n)) for n in range(count)) + "]"


def steps(entry, count=1):
    return load_scenario(f"{ONE}steps: {listed(entry, count)}")


def instruments(entry, count=1):
    return load_scenario(f"format: 1\ninstruments: {listed(entry, count)}")


def quote(entries):
    return steps(
        f"{{quotes: {{by: m, entries: {listed('{id: qN, bid: 1, bid_qty: 1}', entries)}}}}}"
    )


def nested_by_aliases(depth):
    return parse_yaml("- &a1 x\n" + "".join(f"- &a{n + 1} [*a{n}]\n" for n in range(1, depth)))


def repeated_by_aliases(values):
    """The outer list is one value, and `a` is a thousand."""
    copies, rest = divmod(values - 1001, 1000)
    return parse_yaml(f"[&a {listed('x', 999)}{', *a' * copies}{', x' * rest}]")


def spelled_out(characters):
    copies, rest = divmod(characters, 1000)
    return parse_yaml(f"[&a {'x' * 1000}{', *a' * (copies - 1)}, '{'x' * rest}']")


def hidden(entry, slices):
    """A thousand slices to an order."""
    sizes = [min(1000, slices - start) for start in range(0, slices, 1000)]
    return ", ".join(entry.replace("N", str(n)) % size for n, size in enumerate(sizes))


def hidden_by_changes(slices):
    order = "{order: {id: h, by: a, side: buy, qty: 1, display: 1, price: 99}}"
    changes = hidden("{modify: {id: h, by: a, qty: %d}}", slices - 1)
    return load_scenario(f"{ONE}steps: [{order}, {changes}]")


def hidden_by_dealers(slices):
    dealer = "{id: N, kind: dealer, orders: [{side: buy, away: 1, display: 1, qty: %d}]}"
    return load_scenario(f"{ONE}bots: [{hidden(dealer, slices)}]")


def turns(count):
    watchers, traders = divmod(count, 50)
    bots = listed("{id: wN, kind: supervisor}", watchers)[:-1]
    bots += ", {id: n, kind: noise, symbol: F0}" * traders + "]"
    instruments = listed("{symbol: FN, tick: 1, control: 1}", 50)
    return load_scenario(f"format: 1\ninstruments: {instruments}\nbots: {bots}")


def choices(count):
    labels = ", ".join(f"{n}: A" for n in range(count))
    asked = f"id: q, text: So, then: {{wait: 1}}, predict: volume, choices: {{{labels}}}"
    return load_scenario(f"{ONE}questions: [{{{asked}}}]")


def pattern(values):
    when = f"{{event: trade, qty: {listed('N', values - 1)}}}"
    return load_scenario(f"{ONE}tasks: [{{id: t, text: Trade, when: {when}}}]")


@pytest.mark.parametrize(
    ("limit", "read"),
    [
        pytest.param(12, lambda n: numbers.readings("9" * n), id="digits"),
        pytest.param(20, lambda n: numbers.readings("0." + "9" * n), id="decimals"),
        pytest.param(
            6,
            lambda n: instruments(f"{{symbol: F, control: 1, tick: 0.{'1'.zfill(n)}}}"),
            id="decimals of a tick",
        ),
        pytest.param(12, lambda n: parse_yaml("[" * n + "a" + "]" * n), id="YAML nesting"),
        pytest.param(12, lambda n: parse_json("[" * n + "1" + "]" * n), id="JSON nesting"),
        pytest.param(12, nested_by_aliases, id="nesting by aliases"),
        pytest.param(200_000, repeated_by_aliases, id="values by aliases"),
        pytest.param(10_000, lambda n: steps("{wait: 1}", n), id="steps"),
        pytest.param(86_400, lambda n: steps(f"{{wait: {n}}}"), id="one wait"),
        pytest.param(
            50, lambda n: instruments("{symbol: FN, tick: 1, control: 1}", n), id="instruments"
        ),
        pytest.param(
            1000,
            lambda n: load_scenario(f"{ONE}participants: {listed('{id: pN}', n)}"),
            id="people",
        ),
        pytest.param(
            50,
            lambda n: load_scenario(f"{ONE}bots: {listed('{id: N, kind: noise}', n)}"),
            id="bots",
        ),
        pytest.param(100, quote, id="entries of a quote"),
        pytest.param(1_000_000, spelled_out, id="characters by aliases"),
        pytest.param(10_000, hidden_by_changes, id="slices of a script"),
        pytest.param(2000, hidden_by_dealers, id="slices of the dealers"),
        pytest.param(500, turns, id="instruments that bots watch"),
        pytest.param(30, choices, id="choices"),
        pytest.param(60, pattern, id="values of a pattern"),
        pytest.param(
            200,
            lambda n: steps(f"{{wait: 1, expect: {listed('{event: expired}', n)}}}"),
            id="expectations",
        ),
    ],
)
def test_the_limit_passes_and_one_more_is_refused_with_the_figure(limit, read):
    assert read(limit)
    with pytest.raises((InvalidInput, numbers.NotANumber), match=rf"\b{limit}\b"):
        read(limit + 1)


def test_a_scenarios_participant_has_at_most_5000_working_orders():
    orders = "".join(
        f"- order: {{id: {n}, by: a, side: buy, qty: 1, price: 99}}\n" for n in range(5001)
    )
    *_, last, beyond = run(load_scenario(f"{ONE}steps:\n- phase: continuous\n{orders}"))
    assert isinstance(last.events[0], Accepted)
    assert beyond.events[0].rule == "S.9"
    assert "at most 5,000" in explain(beyond.events[0]).reason


def test_an_upload_past_its_limit_opens_no_room(admin_client):
    upload = SimpleUploadedFile("large.yaml", ONE.encode().ljust(1_000_001))
    assert "at most 1 MB" in admin_client.post("/en/instructor/", {"file": upload}).text
    assert not Room.objects.exists()


def test_a_socket_message_past_its_limit_closes_the_socket(tmp_path):
    show = '{"show": "limits"}'
    with Server(tmp_path) as server:
        room = server.create_room(MARKET, "--seats", 1)
        with program(server, room["code"], *room["tokens"]) as socket:
            first(socket, "limits")
            assert first(socket, "limits", show.ljust(64 * 1024))
            with pytest.raises(ConnectionClosed):
                first(socket, "error", show.ljust(64 * 1024 + 1))
