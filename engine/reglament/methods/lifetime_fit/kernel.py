"""Fits each sample apart from the others."""

from __future__ import annotations

import numpy as np

from reglament.methods.contract import Call, Outcome
from reglament.methods.lifetime_fit import PARAMETERS, SIGNATURE
from reglament.methods.lifetime_fit.likelihood import fit_laws, kaplan_meier
from reglament.methods.rows import absent, blank_outcome, put, require


def run(call: Call) -> Outcome:
    samples, times, failed = (call.arguments[f"observation.{name}"] for name in ("sample", "time", "failed"))
    undecided = call.missing.get("observation.included", np.zeros(len(samples), dtype=bool))
    included = (call.arguments.get("observation.included", True) | undecided) & (samples >= 0)
    if problems := require(call, "observation.time", (times >= 0) | ~included, "time ≥ 0"):
        return Outcome(problems=problems)
    lacking = undecided | absent(call, "observation.time") | absent(call, "observation.failed")
    outcome = blank_outcome(SIGNATURE, call)
    chosen = np.flatnonzero(included)
    chosen = chosen[np.argsort(samples[chosen], kind="stable")]
    for rows in np.split(chosen, np.flatnonzero(np.diff(samples[chosen])) + 1):
        if not len(rows) or lacking[rows].any():
            continue
        put(outcome, "observation.survival", rows, kaplan_meier(times[rows], failed[rows]))
        for law, values in fit_laws(times[rows], failed[rows]).items():
            for name, value in zip((*PARAMETERS[law], "log_likelihood"), values, strict=True):
                put(outcome, f"sample.{law}_{name}", samples[rows[0]], value)
    return outcome
