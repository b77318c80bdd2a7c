"""Installs Fourchette as a user would, and uses it: `python -m tests.check_wheel [SOURCE]`.

SOURCE is anything that pip installs. By default it is a wheel built from this checkout's sdist.
It needs the network, so pytest does not collect it.
"""

import json
import re
import subprocess
import sys
import tempfile
import venv
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urljoin
from zipfile import ZipFile

from simulator.site.installation import VERSION
from tests.server import ROOT, Server
from tests.visitors import become_instructor, first, join, order, program

MARKET = ROOT / "simulator/scenarios/markets/top-of-book.yaml"
PLACES = {
    "simulator": "simulator",
    "rulebook": "rulebook",
    "templates": "simulator/site/templates",
    "static": "simulator/site/static",
}
SEATS, MESSAGES_EACH = 3, 400  # worth a checkpoint, and within each seat's burst
ASK_FOR_A_CHECKPOINT = """
from simulator.classroom.record import checkpointer
checkpointer.note_replay(Room.objects.latest("pk").pk, checkpointer.EVERY)
checkpointer.wait()
print(CheckpointPart.objects.exists())
"""


class Installed(Server):
    """Run from a home folder of its own, with nothing of this checkout on its path."""

    def __init__(self, home, source):
        super().__init__(home)
        self.home, self.programs = home, home / "environment" / "bin"
        venv.create(self.programs.parent, symlinks=True)
        pip = [sys.executable, "-m", "pip", "--python", self.programs / "python", "install"]
        pins = ["--constraint", ROOT / "requirements.txt"]
        subprocess.run([*pip, "--quiet", "--no-compile", *pins, source], check=True, cwd=home)

    def manage(self, *arguments, **options):
        command = [self.programs / "fourchette", *map(str, arguments)]
        variables = {"HOME": str(self.home), "DJANGO_SETTINGS_MODULE": "another.project"}
        return subprocess.Popen(command, cwd=self.home, env=variables, text=True, **options)

    def printed(self, *arguments):
        with self.manage(*arguments, stdout=subprocess.PIPE) as process:
            text = process.stdout.read()
        assert process.returncode == 0, (arguments, text)
        return text

    def value_of(self, code):
        return self.printed("shell", "--verbosity=0", "--command", code).strip()

    def get(self, path, cookies=""):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        connection.request("GET", path, headers={"cookie": cookies})
        response = connection.getresponse()
        assert response.status == 200, (path, response.status, self.log.read_text())
        return response.read().decode(errors="replace")


def build_wheel(folder):
    subprocess.run([sys.executable, "-m", "build", "--quiet", "--outdir", folder, ROOT], check=True)
    (wheel,) = folder.glob("*.whl")
    with ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    wanted = {
        f"{place}/{path.relative_to(ROOT / name).as_posix()}"
        for name, place in PLACES.items()
        for path in (ROOT / name).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert packed == wanted, packed ^ wanted
    return wheel


def check_commands(server):
    assert server.printed("--version") == f"Fourchette {VERSION}\n"
    assert "Usage: fourchette COMMAND" in server.printed()
    assert "tête de registre" in server.printed("run_scenario", MARKET, "--lang", "fr")
    server.printed("backup", "backup.zip")
    assert (server.home / "backup.zip").is_file()
    data_folder = Path(re.search("Data folder: (.+)", server.banner)[1])
    assert data_folder.is_relative_to(server.home)
    assert (data_folder / "fourchette.sqlite3").is_file()
    advice = server.value_of("from django.conf import settings; print(settings.CLASSROOM_COMMAND)")
    assert advice == "fourchette serve --host 0.0.0.0"


def check_pages(server):
    code = server.create_room(MARKET)["code"]
    instructor, student = become_instructor(server), join(server.port, code, "Student A")
    visits = [(path, "") for path in ("", "rules/", "rules/6.102A/", "rules/glossary/")]
    visits += [(f"room/{code}/", student), (f"room/{code}/desk/", instructor)]
    visits += [("instructor/", instructor)]
    pages = {
        language: "".join(server.get(f"/{language}/{path}", cookies) for path, cookies in visits)
        for language in ("en", "fr")
    }
    for english, french in [("Room code", "Code de la salle"), ("Glossary", "Lexique")]:
        assert english in pages["en"], english
        assert french in pages["fr"], french
    files = set(re.findall(r'"(/static/[^"#?]+)', "".join(pages.values())))
    assert {Path(path).suffix for path in files} >= {".css", ".js", ".svg"}
    for path in files:
        for name in re.findall(r'(?:@import|from) "([\w./-]+\.(?:css|js))"', server.get(path)):
            server.get(urljoin(path, name))


def check_trading(server):
    room = server.create_room(MARKET, "--seats", 1)
    with program(server, room["code"], *room["tokens"]) as seat:
        assert first(seat, "trade", order("b", "buy", 807.5))["price"] == "807.50"
        assert first(seat, "rejected", order("s", "sell", 804.2))["rule"].startswith("6.102B")


def check_checkpoints(server):
    room = server.create_room(MARKET, "--seats", SEATS)
    for token in room["tokens"]:
        with program(server, room["code"], token, max_queue=None) as seat:
            for number in range(MESSAGES_EACH):
                seat.send(json.dumps(order(f"o{number}", "buy", 806)))
            first(seat, "accepted", order=f"o{MESSAGES_EACH - 1}")
    assert server.value_of(ASK_FOR_A_CHECKPOINT) == "True"


def main(source=None):
    with tempfile.TemporaryDirectory(prefix="fourchette-wheel-") as name:
        folder = Path(name).resolve()
        with Installed(folder / "home", source or build_wheel(folder)) as server:
            for check in (check_commands, check_pages, check_trading, check_checkpoints):
                check(server)
                print(f"{check.__name__}: passed", flush=True)
        assert "Traceback" not in server.log.read_text(), server.log.read_text()


if __name__ == "__main__":
    main(*sys.argv[1:])
