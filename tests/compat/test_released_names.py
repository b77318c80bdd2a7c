"""Every name of the released commit still imports from its old path, and takes its arguments."""

import ast
import inspect
import subprocess
import sys
import textwrap
from annotationlib import Format, get_annotations
from functools import partial
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

import pytest

from simulator.compat import OLD_NAMES
from simulator.exchange.venue.clock import Clock
from simulator.exchange.venue.venue import Venue
from tests.exchange.trading import MONDAY
from tests.server import ROOT

RELEASED = {
    module: names
    for module, *names in map(
        str.split, Path(__file__).with_name("released.txt").read_text("utf-8").splitlines()
    )
}
KEYWORDS = {resolve_name(path): row for path, row in OLD_NAMES.keywords.items()}
STAND_INS = {
    (resolve_name(path), old): new
    for path, row in OLD_NAMES.attributes.items()
    for old, new in row.items()
}

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def has_attribute(kind, name):
    """One that `__init__` sets is not on the class."""
    return hasattr(kind, name) or any(
        name in get_annotations(base, format=Format.STRING) or name in set_by_initialiser(base)
        for base in kind.__mro__
    )


def set_by_initialiser(kind):
    try:
        source = textwrap.dedent(inspect.getsource(vars(kind)["__init__"]))
    except KeyError, TypeError, OSError:
        return set()
    stored = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Attribute))
    return {node.attr for node in stored if isinstance(node.ctx, ast.Store)}


def method(kind, name):
    """As an instance would give it."""
    stand_in = STAND_INS.get((kind, name))
    if stand_in and ":" not in stand_in:
        venue = Venue([], MONDAY)
        return getattr({Venue: venue, Clock: venue.clock}[kind], name), {}
    found = resolve_name(stand_in) if stand_in else getattr(kind, name)
    is_unbound = stand_in or inspect.isfunction(inspect.getattr_static(kind, name))
    return partial(found, None) if is_unbound else found, KEYWORDS.get(found, {})


def check_arguments(function, renamed, arguments):
    positional, _, keyword_only = (part.split(",") for part in arguments.partition("*"))
    positional = [word.rstrip("=") for word in positional if word]
    named = {renamed.get(word.rstrip("="), word.rstrip("=")): word for word in keyword_only if word}
    required = [word for word in arguments.split(",") if word not in ("", "*") and word[-1] != "="]
    signature = inspect.signature(function, annotation_format=Format.STRING)
    bound = signature.bind(*positional, **named).arguments
    assert all(bound[renamed.get(word, word)] == word for word in positional)
    if all(one.kind is not one.POSITIONAL_ONLY for one in signature.parameters.values()):
        signature.bind(**{renamed.get(word, word): word for word in required})


@pytest.mark.parametrize("path", RELEASED)
def test_a_released_module_has_its_names_and_they_take_their_arguments(path):
    module = import_module(path)
    for entry in RELEASED[path]:
        name, is_callable, arguments = entry.removesuffix(")").partition("(")
        owner, _, member = name.rpartition(".")
        if "Meta" in name.split("."):  # Django takes a model's away
            continue
        holder = resolve_name(f"{path}:{owner}") if owner else module
        if not owner:
            found = getattr(holder, member)
            if is_callable:
                renamed = KEYWORDS.get(found.__init__ if inspect.isclass(found) else found, {})
                check_arguments(found, renamed, arguments)
        elif is_callable:
            check_arguments(*method(holder, member), arguments)
        else:
            fields = getattr(holder, "base_fields", ())  # a form's
            assert member in fields or has_attribute(holder, member), name


def test_an_old_path_warns_and_names_the_new_one():
    program = "from simulator.exchange.instrument import Instrument; from rulebook import articles"
    ran = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert ran.returncode == 0
    assert "Use simulator.exchange.products.instrument.Instrument." in ran.stderr


def test_a_name_that_never_was_still_fails():
    with pytest.raises(ImportError):
        from simulator.exchange.instrument import Nothing  # noqa: F401
