"""`check` and `test`: what can be said of a ruleset without a user's register."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyPath, reference_of
from reglament.diagnostics import Diagnostic, ReglamentError

if TYPE_CHECKING:
    from reglament.editions.ruleset_tests import Verdict
    from reglament.model.definitions import Model


@dataclass(frozen=True)
class CheckReport:
    diagnostics: list[Diagnostic]

    @property
    def errors(self) -> list[Diagnostic]:
        return [found for found in self.diagnostics if found.level == "error"]

    @property
    def warnings(self) -> list[Diagnostic]:
        return [found for found in self.diagnostics if found.level == "warning"]

    @property
    def ok(self) -> bool:
        return not self.errors


@dataclass(frozen=True)
class TestReport:
    __test__ = False  # pytest would collect it from a user's test module.

    tests: list[Verdict]
    # The number of rules, cases, bands and checks that tests should reach, and a warning for each they miss.
    targets: int
    unreached: list[Diagnostic]

    @property
    def failed(self) -> list[Verdict]:
        return [verdict for verdict in self.tests if verdict.failures]

    @property
    def ok(self) -> bool:
        return not self.failed


def check(ruleset: AnyPath, *, unpinned: bool = False) -> CheckReport:
    """Every problem of a ruleset, even of one that does not load."""
    from reglament.editions.checking import check_edition
    from reglament.loading.lock import nearest_lock
    from reglament.loading.resolving import Resolver

    resolver = Resolver(nearest_lock())
    # A ruleset that is not there is a fault of usage. One that cannot be read is a finding.
    found = resolver.locate(reference_of(ruleset))
    try:
        return CheckReport(check_edition(resolver.open(found, unpinned)))
    except ReglamentError as refusal:
        return CheckReport(list(refusal.diagnostics))


def check_loaded(model: Model) -> CheckReport:
    from reglament.editions.checking import check_model

    return CheckReport(check_model(model))


def test_loaded(model: Model) -> TestReport:
    from reglament.editions.ruleset_tests import run_tests

    suite = run_tests(model)
    return TestReport(suite.verdicts, len(suite.targets), suite.warnings())
