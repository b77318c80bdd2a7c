"""The docs' examples run, and their links land."""

import re
import subprocess
import sys

import pytest

from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run
from tests.server import ROOT, Server

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def listing(page, language):
    return re.search(
        rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL
    )[1]


def test_the_scenario_example_holds():
    *_, last = run(load_scenario(listing("scenario-format.md", "yaml")))
    assert last.judgement.holds


def test_the_bot_example_trades(tmp_path):
    (tmp_path / "market.yaml").write_text(listing("scenario-format.md", "yaml"), "utf-8")
    with Server(tmp_path) as server:
        room = server.create_room(tmp_path / "market.yaml", "--seats", 1)
        address = f"ws://127.0.0.1:{server.port}/ws/api/{room['code']}/"
        program = [
            sys.executable,
            "-c",
            listing("bot-protocol.md", "python"),
            address,
            *room["tokens"],
        ]
        printed = subprocess.check_output(program, env={"no_proxy": "*"}, text=True, timeout=60)
    assert printed == "Bought at 142.05\n"


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", one).lower().replace(" ", "-") for one in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_lands(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)
