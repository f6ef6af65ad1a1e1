"""The stored outputs of methods against new ones.

Outputs that pass take the place of the new ones. So a method's noise, or its choice between equal answers,
never reaches the rules below it, and they are compared as strictly as any others.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from reglament.diagnostics import Diagnostic, error, has_errors, note
from reglament.evaluation.fleet import Evaluation
from reglament.methods import accepts, run_method
from reglament.methods.contract import Array, Call, Outcome, Tolerance
from reglament.model.definitions import GLOBAL, MethodCall


@dataclass
class StoredOutputs:
    kept: Evaluation
    made_by: str
    # By the name of the call: the outputs that differ, and whether they were another sound answer.
    _differing: dict[str, tuple[list[str], bool]] = field(default_factory=dict)

    def solve(self, call: MethodCall, given: Call) -> Outcome:
        fresh = run_method(call.method, replace(given, made_by=self.made_by))
        stored, differing, comparable = {}, [], self._same_rows(call, fresh)
        for port, output in call.outputs.items():
            old, old_gaps = self._stored(call, port)
            if not old.size or (port not in fresh.outputs and old_gaps.all()):
                continue
            try:
                new = np.broadcast_to(fresh.outputs[port], old.shape)
                gaps = np.broadcast_to(fresh.missing.get(port, False), old.shape)
            except (KeyError, ValueError):
                new, gaps = old, ~old_gaps
            if not np.array_equal(old_gaps, gaps | ~np.isfinite(new) if output.type.numeric else gaps):
                differing.append(output.id)
                comparable = False
                continue
            tolerance = call.signature.outputs[port].tolerance or call.signature.tolerance
            if not _agree(
                old[~old_gaps], new[~old_gaps], tolerance if output.type.kind == "number" else None
            ):
                differing.append(output.id)
            stored[port] = np.where(old_gaps, new, old)
        sound = comparable and (not differing or accepts(call.method, given, stored, fresh))
        self._differing[call.name] = (differing or [call.name] * (not comparable), sound)
        return replace(fresh, outputs=fresh.outputs | stored) if sound else fresh

    def _stored(self, call: MethodCall, port: str) -> tuple[Array, Array]:
        """The values and the gaps, shaped as a kernel gives them."""
        output, context = call.outputs[port], self.kept.context
        if output not in self.kept.values or not (size := context.size(output.entity)):
            return np.zeros(0), np.zeros(0, bool)
        value = self.kept.values[output]
        axes = tuple(call.axes[axis] for axis in call.signature.outputs[port].axes)
        data, gaps = (context.rows_first(own, size, axes) for own in (value.data, value.absent))
        return (data[0, ...], gaps[0, ...]) if output.entity == GLOBAL else (data, gaps)

    def _same_rows(self, call: MethodCall, fresh: Outcome) -> bool:
        for name, entity in call.tables.items():
            if name in call.signature.produces and (table := self.kept.context.tables.get(entity)):
                parents = fresh.parents.get(name, np.zeros(0, np.int64))
                links = [link.rows for link in table.links.values()]
                made = [parents, fresh.referred[name]] if name in fresh.referred else [parents]
                if table.size != len(parents) or not all(map(np.array_equal, links[::-1], made[::-1])):
                    return False
        return True

    def findings(self, now: Evaluation) -> list[Diagnostic]:
        found = []
        for call in now.context.model.methods.values():
            differing, sound = self._differing.get(call.name, ([], False))
            own = [error("verify.method_differs", name=name) for name in differing if not sound]
            # Where a method did not run, nothing was reviewed.
            if not has_errors(own):
                own = [error("verify.method_differs", name=name) for name in self._unmatched(call, now)]
            if differing and sound:
                own.append(note("verify.as_good", name=call.title))
            found += own
        return found

    def _unmatched(self, call: MethodCall, now: Evaluation) -> list[str]:
        outputs = (
            own
            for own in call.outputs.values()
            if own.entity not in now.context.tables or now.context.size(own.entity)
        )
        pairs = {own.id: (self.kept.values.get(own), now.values.get(own)) for own in outputs}
        return [
            name
            for name, (old, new) in pairs.items()
            if (old is None) != (new is None) or (old and new and old.absent.all() != new.absent.all())
        ]


def _agree(stored: Array, fresh: Array, tolerance: Tolerance | None) -> bool:
    if tolerance is None or not fresh.size:
        return bool((stored == fresh).all())
    size = np.abs(fresh)
    allowed = tolerance.relative * size + tolerance.of_largest * size.max() + tolerance.absolute
    return bool((np.abs(stored - fresh) <= allowed).all())
