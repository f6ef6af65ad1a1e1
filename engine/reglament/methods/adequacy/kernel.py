"""The whole calculation: build the system, sample it, and search for what would cure it."""

from __future__ import annotations

import numpy as np
from threadpoolctl import threadpool_limits

from reglament.diagnostics import phrase
from reglament.methods.adequacy.arguments import RefusedError, check_ranges, refusal, setting
from reglament.methods.adequacy.assessment import assess
from reglament.methods.adequacy.outputs import Writer
from reglament.methods.adequacy.proposals import Goal, pool_for, propose
from reglament.methods.adequacy.sampling import expected_states
from reglament.methods.adequacy.shedding.highs import SolverError
from reglament.methods.adequacy.simulation import Stop, simulate
from reglament.methods.adequacy.system import system_of, variants_of
from reglament.methods.adequacy.tally import Job
from reglament.methods.adequacy.workers import runner_for
from reglament.methods.contract import Call, Outcome


def run(call: Call) -> Outcome:
    outcome = Outcome()
    try:
        # BLAS's own threads would fight the blocks' for the cores, and could change the order of its sums.
        with threadpool_limits(1, "blas"):
            _calculate(call, outcome)
    except RefusedError as error:
        return Outcome(problems=[*outcome.problems, error.problem])
    except SolverError as error:
        return Outcome(problems=[refusal("solver_failed", status=str(error)).problem])
    return outcome


def _calculate(call: Call, outcome: Outcome) -> None:
    check_ranges(call)
    system = system_of(call, outcome.problems)
    variants = variants_of(call, system.network, outcome.problems)
    stop = Stop(
        int(call.arguments["states"]),
        setting(call, "error_factor") or 0.0,
        setting(call, "relative_error"),
        setting(call, "absolute_error"),
    )
    goal, progress = _goal(call), call.resources.progress
    pool, writer = pool_for(system) if goal else None, Writer(call, system, outcome)
    with runner_for(call.resources) as runner:
        if system.export.any():
            # An exchange that fails with nothing out is found here, whichever states the seed gives.
            assess(system, expected_states(system), flags_only=True)
        job = Job(system, variants, keeps_states=goal is not None)
        tally = simulate(job, stop, runner, progress, phrase("adequacy.sampling"), pool)
        writer.results(tally)
        if goal and pool:
            writer.proposal(propose(system, goal, tally, pool, runner, progress))


def _goal(call: Call) -> Goal | None:
    target, step = setting(call, "target"), setting(call, "search_step")
    judged = call.arguments.get("zone.judged", np.ones(call.sizes["zone"], bool))
    return None if target is None or step is None else Goal(target, step, judged)
