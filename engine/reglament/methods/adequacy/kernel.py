"""The whole calculation: build the system, sample it, and search for what would cure it."""

from __future__ import annotations

from reglament.diagnostics import phrase
from reglament.methods.adequacy.arguments import RefusedError, check_ranges, refusal, setting
from reglament.methods.adequacy.assessment import assess
from reglament.methods.adequacy.criteria import norm_of, stop_of
from reglament.methods.adequacy.outputs import Writer
from reglament.methods.adequacy.proposals import pool_for, propose
from reglament.methods.adequacy.sampling import expected_states
from reglament.methods.adequacy.shedding.highs import SolverError
from reglament.methods.adequacy.simulation import simulate
from reglament.methods.adequacy.system import system_of, variants_of
from reglament.methods.adequacy.tally import Job, Tally
from reglament.methods.adequacy.workers import one_blas_thread, runner_for
from reglament.methods.contract import Call, Outcome, Problem


def run(call: Call) -> Outcome:
    outcome = Outcome()
    try:
        with one_blas_thread():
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

    def counts(tally: Tally) -> Outcome:
        return Writer(call, system, Outcome()).counts(tally)

    step, progress = setting(call, "search_step"), call.resources.progress
    stop, norm = stop_of(call, system, counts), norm_of(call, system, counts) if step else None
    pool, writer = pool_for(system) if norm else None, Writer(call, system, outcome)
    with runner_for(call.resources) as runner:
        if system.exchanges and not system.cuts_exchange:
            # An exchange that fails with nothing out is found here, whichever states the seed gives.
            assess(system, expected_states(system), flags_only=True)
        job, most = Job(system, variants, keeps_states=norm is not None), int(call.arguments["states"])
        tally = simulate(job, most, stop, runner, progress, phrase("adequacy.sampling"), pool)
        writer.counts(tally)
        writer.model()
        if norm and step and pool:
            if len(hopeless := norm.out_of_reach(tally)):
                outcome.problems.append(Problem("adequacy.out_of_reach", "warning", "zone", hopeless))
            else:
                writer.proposal(propose(system, norm, step, tally, pool, runner, progress))
