"""One function a user's action. The commands and the workbench call nothing else.

docs/api.md lists the public part; nothing that is not there is a promise.
"""

from reglament.api.arguments import DEFAULT_FORMATS, FORMATS, checked_formats
from reglament.api.catalogue import ShippedEdition, editions, new_edition
from reglament.api.checking import CheckReport, TestReport, check
from reglament.api.clauses import Clauses
from reglament.api.comparing import Diff, ReadingsEffect, check_diff_destination, diff
from reglament.api.comparing_runs import Comparison, check_comparison_destination, compare
from reglament.api.mappings import DraftMapping, mapping_may_help
from reglament.api.papers import cover_hint
from reglament.api.pins import PinnedEdition, pin, unpin
from reglament.api.result import Result, check_destination, open_run
from reglament.api.ruleset import Ruleset, demo_ruleset, load
from reglament.api.verifying import verification, verify
from reglament.diagnostics import ReglamentError

__all__ = [
    "DEFAULT_FORMATS",
    "FORMATS",
    "CheckReport",
    "Clauses",
    "Comparison",
    "Diff",
    "DraftMapping",
    "PinnedEdition",
    "ReadingsEffect",
    "ReglamentError",
    "Result",
    "Ruleset",
    "ShippedEdition",
    "TestReport",
    "check",
    "check_comparison_destination",
    "check_destination",
    "check_diff_destination",
    "checked_formats",
    "compare",
    "cover_hint",
    "demo_ruleset",
    "diff",
    "editions",
    "load",
    "mapping_may_help",
    "new_edition",
    "open_run",
    "pin",
    "unpin",
    "verification",
    "verify",
]
