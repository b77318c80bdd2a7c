"""The docs' examples run, and their links land."""

import re
import subprocess
import sys
from importlib import import_module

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


def test_the_python_example_prints_what_it_says(capsys):
    example = listing("python-api.md", "python")
    exec(example, {})
    assert capsys.readouterr().out == example.rpartition("# ")[2]


def test_the_names_offered_to_programs_exist():
    page = (ROOT / "docs/python-api.md").read_text("utf-8")
    rows = re.findall(r"(?m)^\| `([\w.]+)` \| (`.+?) \|", page)
    assert len(rows) > 5
    for module, names in rows:
        assert all(hasattr(import_module(module), name) for name in re.findall(r"\w+", names))


def test_the_modules_that_the_architecture_names_exist():
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    files = [path.as_posix() for path in ROOT.glob("[rst]*/**/*.py")]
    named = re.findall(r"`([\w/]+\.py)`", page)
    assert len(named) > 10
    assert [name for name in named if not any(one.endswith(f"/{name}") for one in files)] == []


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", one).lower().replace(" ", "-") for one in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_lands(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)
