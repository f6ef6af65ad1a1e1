"""How long work tells whoever is watching how far it has come."""

from collections.abc import Callable

from reglament.diagnostics import Text

# Arguments: what is being done, the amount done, and the whole amount.
Progress = Callable[[Text, float, float], None]


def unwatched(stage: Text, done: float, total: float) -> None:
    """The progress of work that nobody watches."""
