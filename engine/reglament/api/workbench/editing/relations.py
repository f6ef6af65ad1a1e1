"""What an entry uses directly, and what uses it."""

from __future__ import annotations

from reglament.api.workbench.asking import Json
from reglament.compiler.usage import definitions_in, formulas_of
from reglament.model import tree
from reglament.model.definitions import Definition, Model, Variable


def definitions_of(model: Model) -> dict[tuple[str, str], Definition]:
    """By section and entry."""
    found: dict[tuple[str, str], Definition] = {}
    for section in ("parameters", "readings", "axes", "tables", "scales", "functions", "methods", "checks"):
        found |= {(section, name): definition for name, definition in getattr(model, section).items()}
    for entity in model.entities.values():
        found |= {("inputs", own.id): own for own in entity.inputs.values()}
        found |= {("rules", own.id): own for own in entity.rules.values()}
    return found


def relations_of(model: Model, section: str, name: str) -> Json | None:
    """Each side is a list of sections with entries. None for what no formula can name."""
    definitions = definitions_of(model)
    if (own := definitions.get((section, name))) is None:
        return None
    uses: dict[Definition, set[Definition]] = {}
    for step, used in model.steps.items():
        uses[step] = {*used, *definitions_in(*formulas_of(step))}
        # A method's output is a hidden rule, which stands for the method.
        outputs = [one.expr for one in used if isinstance(one, Variable)]
        uses[step].update(output.call for output in outputs if isinstance(output, tree.MethodOutput))
    return {
        "uses": [entry for entry, other in definitions.items() if other in uses.get(own, ())],
        "used_by": [entry for entry, other in definitions.items() if own in uses.get(other, ())],
    }
