import ast
from collections import Counter

from tests.server import ROOT

NAMED_BY_DJANGO = {"Command", "Migration"}


def test_no_two_public_classes_share_a_name():
    paths = (path for app in ("simulator", "rulebook") for path in (ROOT / app).rglob("*.py"))
    names = Counter(
        node.name
        for path in paths
        if "compat" not in path.parts
        for node in ast.parse(path.read_text("utf-8")).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert {name for name, count in names.items() if count > 1} == NAMED_BY_DJANGO
