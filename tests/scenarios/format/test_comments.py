import pytest
from django.contrib.auth.models import User
from django.core.management import call_command

from simulator.classroom.models import SavedLesson
from simulator.scenarios.format.comments import comment_warnings
from tests.server import ROOT, outcome

MARKET = "format: 1\ninstruments: [{symbol: F, product: CGB, tick: 0.01, control: 100}]\nsteps:\n"
CUT = f"{MARKET}  - news: Trade #2 is under review\n"
WARNING = "ine 4, news: “#2 is under review” is ignored"


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("news: Trade #2 is under review", WARNING),
        ("news: L’opération #T2", "line 4, news: “#T2”"),
        ("news: Trade # 2", "line 4, news: “# 2”"),
        ("news:\r\n      en: Sold 🙂 to #12\r\n", "line 5, en: “#12”"),
        ("order:\n      by: #3\n      qty: 1", "line 5, by: “#3”"),
        ("news: A trade of\n      #2 is under review", "line 5, news: “#2 is"),
    ],
)
def test_text_that_a_comment_swallowed_is_named_with_its_line(step, said):
    (warning,) = comment_warnings(f"{MARKET}  - {step}")
    assert said in warning


@pytest.mark.parametrize(
    "step",
    [
        'news: "Trade #2 is under review"',
        "news: >\n      Trade #2 is under review",
        "news: Trade#2",
        "news: A trade  # said aloud",
        "wait: 5 # 5 seconds",
        "phase: continuous #open",
        "news: A trade\n  #2 is the next step",
        "news: [not closed #2",
    ],
)
def test_quoted_text_and_true_comments_pass(step):
    assert not comment_warnings(f"{MARKET}  - {step}")


def test_no_shipped_file_has_lost_text():
    files = (ROOT / "simulator").rglob("*.yaml")
    assert [warning for one in files for warning in comment_warnings(one.read_text("utf-8"))] == []


def test_the_commands_warn_and_go_on(tmp_path, capsys):
    (file := tmp_path / "cut.yaml").write_text(CUT)
    call_command("run_scenario", file, json=True)
    assert WARNING in capsys.readouterr().err
    status, said = outcome(tmp_path / "data", "create_room", file)
    assert (status, WARNING in said) == (0, True)


def test_the_editor_warns_on_the_sheet_and_in_both_tabs(client, db):
    client.force_login(User.objects.create_user("instructor"))
    sheet = client.post("/en/instructor/lessons/upload/", {"source": CUT}, follow=True)
    editor = f"/en/instructor/lessons/{SavedLesson.objects.get().pk}/edit/"
    for page in (sheet, client.get(editor), client.get(f"{editor}?tab=file")):
        assert WARNING in page.text
