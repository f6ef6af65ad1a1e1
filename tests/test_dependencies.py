"""requirements.lock pins everything that pyproject.toml needs. `make lock` mends a failure here."""

import re
import tomllib
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
LINES = (ROOT / "requirements.lock").read_text(encoding="utf-8").splitlines()
PINS = [line for line in LINES if not line.startswith("#")]
DECLARED = [
    requirement
    for group in (PROJECT["dependencies"], *PROJECT["optional-dependencies"].values())
    for requirement in map(Requirement, group)
    if requirement.name != PROJECT["name"]
]


def locked(name):
    pins = [pin for pin in map(Requirement, PINS) if pin.name == canonicalize_name(name)]
    return [clause.version for pin in pins for clause in pin.specifier]


def assert_locked(requirement):
    versions = locked(requirement.name)
    assert versions, f"{requirement} is not locked: run `make lock`"
    assert all(version in requirement.specifier for version in versions), f"{requirement}: run `make lock`"


def test_the_lock_holds_exact_versions_and_no_address_or_path():
    assert [line for line in PINS if not re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [^/\\@]+)?", line)] == []
    assert [line for line in LINES if "/" in line] == []


def test_the_lock_covers_every_declared_dependency():
    for requirement in DECLARED:
        assert_locked(requirement)


def test_the_lock_covers_what_the_dependencies_need_in_turn():
    installed = [
        package for package in metadata.distributions() if package.version in locked(package.name or "")
    ]
    if not installed:
        pytest.skip("this environment was not installed from the lock")
    for package in installed:
        for requirement in map(Requirement, package.requires or []):
            if not requirement.marker or requirement.marker.evaluate({"extra": ""}):
                assert_locked(requirement)


def test_the_package_itself_pins_nothing():
    assert [str(requirement) for requirement in DECLARED if "==" in str(requirement.specifier)] == []
