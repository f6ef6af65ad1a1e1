"""A seed gives the same tables on one core, on two and on a cluster, in bounded memory."""

import random
import socket
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

import reglament
from reglament.diagnostics import ReglamentError
from reglament.methods.adequacy import workers
from reglament.methods.adequacy.system import generator
from reglament.methods.contract import Resources
from support import frames

EXAMPLE = Path(__file__).parents[2] / "rulesets" / "soees-adequacy" / "draft" / "example"
OLD = Path(__file__).parents[1] / "stored" / "0.1.0" / "runs" / "soees-adequacy" / "ruleset"
# It stops by its accuracy, and then searches for capacity.
SETTINGS = {"norm": 0.996, "capacity_step_mw": 20}
SMALL = frames(
    zone="zone_id;A",
    load="zone_id,hour,load_mw;A,1,150",
    generator="generator_id,zone_id,count,capacity_mw,outage_rate;G,A,3,100,0.1",
)


@pytest.fixture(scope="module")
def ruleset():
    return reglament.load("soees-adequacy@draft")


def tables_of(result):
    return {name: result.table(name).rows() for name in result.tables}


@pytest.fixture(scope="module")
def on_one_core(ruleset):
    return tables_of(ruleset.run(EXAMPLE, SETTINGS, threads=1))


def local_cluster(**options):
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": "127.0.0.1:0"}
    return distributed.LocalCluster(
        threads_per_worker=1, scheduler_kwargs={"dashboard": False}, **loopback, **options
    )


def refusal_of(ruleset, scheduler, tables=SMALL):
    with pytest.raises(ReglamentError) as refused:
        ruleset.run(tables, scheduler=scheduler)
    return [diagnostic.code for diagnostic in refused.value.diagnostics]


def test_two_cores_give_the_same(ruleset, on_one_core):
    assert tables_of(ruleset.run(EXAMPLE, SETTINGS, threads=2)) == on_one_core


def test_a_cluster_that_loses_a_worker_gives_the_same(ruleset, on_one_core):
    with local_cluster(n_workers=2, processes=True) as cluster:
        killed = []

        def kill_the_holder(stage, done, total):
            """The victim is a worker that holds the model, which the other then has to make again."""
            if not killed and 10_000 < done < total:
                holder = next(own for own in cluster.scheduler.workers.values() if own.has_what)
                killed.append(cluster.workers[holder.name].process.process)
                cluster.sync(killed[0].kill)

        result = ruleset.run(EXAMPLE, SETTINGS, scheduler=cluster.scheduler_address, progress=kill_the_holder)
        # A refusal comes back from a worker whole. Only the ruleset of 0.1.0 refuses an exchange.
        exporting = SMALL | frames(zone="zone_id,export_mw;A,50")
        assert refusal_of(reglament.load(OLD), cluster.scheduler_address, exporting) == [
            "adequacy.infeasible"
        ]
    assert killed[0].exitcode != 0
    assert tables_of(result) == on_one_core


def test_a_worker_runs_a_block_on_one_blas_thread(monkeypatch):
    def blas_threads(*_):
        return {own["num_threads"] for own in threadpool_info() if own["user_api"] == "blas"}

    monkeypatch.setattr(workers, "run_block", blas_threads)
    # A limit belongs to the thread that set it for as long as that thread lives.
    with ThreadPoolExecutor(1) as brief:
        limit = brief.submit(threadpool_limits, 2, "blas").result()
    assert blas_threads() == {2}
    with local_cluster(n_workers=1, processes=False) as cluster:
        with workers.runner_for(Resources(scheduler=cluster.scheduler_address)) as runner:
            assert list(runner(None, range(3))) == [{1}] * 3
        assert blas_threads() == {1}
    with ThreadPoolExecutor(1) as brief:
        brief.submit(limit.restore_original_limits)


def test_a_lost_scheduler_is_named(ruleset, monkeypatch):
    monkeypatch.setattr(workers, "CONNECT_SECONDS", 3)
    impatient = pytest.importorskip("dask").config.set({"distributed.comm.timeouts.connect": "3s"})
    with impatient, local_cluster(n_workers=1, processes=False) as cluster:
        address, closed = cluster.scheduler_address, []

        def close_the_scheduler(stage, done, total):
            if not closed and 10_000 < done < total:
                closed.append(cluster.sync(cluster.scheduler.close))

        with pytest.raises(ReglamentError) as refused:
            ruleset.run(SMALL, {"accuracy": 0}, scheduler=address, progress=close_the_scheduler)
    assert [found.code for found in refused.value.diagnostics] == ["adequacy.lost_scheduler"]


def test_a_cluster_without_workers_is_given_up(ruleset, monkeypatch):
    monkeypatch.setattr(workers, "IDLE_SECONDS", 0.5)
    with local_cluster(n_workers=0) as cluster:
        assert refusal_of(ruleset, cluster.scheduler_address) == ["adequacy.no_workers"]


def test_a_scheduler_that_does_not_answer_is_named(ruleset, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "CONNECT_SECONDS", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        assert refusal_of(ruleset, f"tcp://127.0.0.1:{silent.getsockname()[1]}") == ["adequacy.no_scheduler"]


def test_without_dask_the_extra_is_named(ruleset, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert refusal_of(ruleset, "unused") == ["adequacy.no_dask"]


def test_the_stream_of_random_numbers_is_pinned():
    """Stored runs rest on it. Python's own Mersenne Twister, put in the same state, must agree."""
    stream = generator(1, 7)
    _, words, place, *_ = stream.get_state()
    python = random.Random()
    python.setstate((3, (*words.tolist(), place), None))
    numbers = stream.random_sample(2000).tolist()
    assert numbers == [python.random() for _ in numbers]
    # As release 0.1.0 drew them.
    assert (numbers[0], numbers[-1]) == (0.17820690894229707, 0.3226655580602712)


def test_another_seed_gives_other_states(ruleset):
    one, other = (ruleset.run(SMALL, {"seed": seed}).table("system")["deficit_states"][0] for seed in (1, 2))
    assert one != other


def test_memory_does_not_grow_with_the_states(ruleset):
    def peak(states):
        tracemalloc.start()
        ruleset.run(SMALL, {"states": states, "accuracy": 0}, threads=1)
        try:
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    peak(1)
    assert peak(10_000_000) < 1.1 * peak(2_000_000)
