"""Release 0.1.0 wrote a whole number too large to hold as a float, and what it made must still run."""

from __future__ import annotations

from reglament.loading.revisions import standing_of
from reglament.model.definitions import Model, Variable

_LENIENT_RELEASE = "0.1.0"


def may_lose_digits(variable: Variable, model: Model) -> bool:
    """In a run that the release stored, and in a rule that is as the release published it."""
    if model.stored_by == _LENIENT_RELEASE:
        return True
    standing = standing_of(model.origin)
    is_of_release = standing.revision is not None and standing.revision.release == _LENIENT_RELEASE
    return is_of_release and f"rules/{variable.id}" not in standing.differing
