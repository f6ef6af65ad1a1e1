"""The results that moved, between two editions or after a changed cell, for a page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.values import key_shown, shown
from reglament.model.definitions import Model
from reglament.runs.movements import CAUSES, NEW, OLD, SHIFT, Movement

_ROWS_SHOWN = 20
_SIGNIFICANT, _ALL_DIGITS = 6, 15


def movement_views(ask: Ask, movements: Sequence[Movement], model: Model) -> list[Json]:
    return [
        {
            "label": movement.variable.title[ask.language],
            "entity": model.entities[movement.variable.entity].title[ask.language],
            "unit": ask.words.unit(movement.variable.unit),
            "main": movement.main,
            "moved": len(movement.cells),
            "compared": movement.compared,
            "rows": [
                _row(ask, movement, cell, model) for cell in movement.cells.head(_ROWS_SHOWN).to_dicts()
            ],
        }
        for movement in sorted(movements, key=lambda movement: (not movement.main, -movement.compared))
    ]


def _row(ask: Ask, movement: Movement, cell: dict[str, Any], model: Model) -> Json:
    words, variable, shift = ask.words, movement.variable, cell[SHIFT]
    # With as many digits as it takes to tell the two apart.
    for significant in (_SIGNIFICANT, _ALL_DIGITS):
        old, new = (shown(cell[side], variable.type, model, words, significant) for side in (OLD, NEW))
        if old != new:
            break
    sign = "+" if shift and shift > 0 else ""
    return {
        "key": key_shown({name: cell[name] for name in movement.keys}, variable, model, words),
        "old": old,
        "new": new,
        "shift": sign + words.exact(shift, _SIGNIFICANT) if shift else "",
        "share": f"{sign}{words.exact(100 * shift / abs(cell[OLD]), 3)}%" if shift and cell[OLD] else "",
        "causes": [number + 1 for number in cell.get(CAUSES) or ()],
    }
