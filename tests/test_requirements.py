"""The pins agree with pyproject.toml. `make pins` refreshes them."""

import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.server import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
DECLARED = {
    "requirements.txt": PROJECT["project"]["dependencies"],
    "tests/requirements.txt": PROJECT["dependency-groups"]["test"],
    "tests/benchmarks/requirements.txt": PROJECT["dependency-groups"]["bench"],
}
SYSTEMS = {
    "Linux": {"sys_platform": "linux", "platform_machine": "x86_64"},
    "Windows": {"sys_platform": "win32", "platform_machine": "AMD64"},
    "Apple silicon": {"sys_platform": "darwin", "platform_machine": "arm64"},
    "Intel Mac": {"sys_platform": "darwin", "platform_machine": "x86_64"},
}


def applying(lines, **system):
    wanted = map(Requirement, lines)
    return [one for one in wanted if not one.marker or one.marker.evaluate(system)]


def pins(file, **system):
    lines = (ROOT / file).read_text("utf-8").splitlines()
    found = applying((line for line in lines if line[:1].isalnum()), **system)
    assert all(str(pin.specifier).startswith("==") for pin in found)
    return {canonicalize_name(pin.name): str(pin.specifier)[2:] for pin in found}


def needed_by(lines, extra=""):
    """At every depth, as the installed packages tell it."""
    for wanted in applying(lines, extra=extra):
        yield canonicalize_name(wanted.name)
        for its_extra in wanted.extras or [""]:
            yield from needed_by(metadata.requires(wanted.name) or [], its_extra)


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("file", DECLARED)
def test_all_that_is_declared_is_pinned_within_its_bounds(file, system):
    pinned = pins(file, **SYSTEMS[system])
    for wanted in applying(DECLARED[file], **SYSTEMS[system]):
        assert pinned[canonicalize_name(wanted.name)] in wanted.specifier, wanted


@pytest.mark.parametrize("file", ["requirements.txt", "tests/requirements.txt"])
def test_the_pins_are_what_is_needed_and_no_more(file):
    assert set(pins(file)) == set(needed_by(DECLARED[file]))


def test_the_two_files_pin_what_they_share_alike():
    to_run, to_test = pins("requirements.txt"), pins("tests/requirements.txt")
    assert (to_run | to_test).items() >= to_run.items()


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_libraries_whose_internals_we_patch_are_capped(system):
    declared = applying(DECLARED["requirements.txt"], **SYSTEMS[system])
    capped = {one.name for one in declared if any(s.operator == "<" for s in one.specifier)}
    assert capped >= {"autobahn", "daphne", "twisted"}
