"""A seed gives the same tables on one core, on two and on a cluster, in bounded memory."""

import socket
import sys
import tracemalloc
from pathlib import Path

import pytest

import reglament
from reglament.diagnostics import ReglamentError
from reglament.methods.adequacy import workers
from support import frames

EXAMPLE = Path(__file__).parents[2] / "rulesets" / "soees-adequacy" / "draft" / "example"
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
        exporting = SMALL | frames(zone="zone_id,export_mw;A,50")
        assert refusal_of(ruleset, cluster.scheduler_address, exporting) == ["adequacy.infeasible"]
    assert killed[0].exitcode != 0
    assert tables_of(result) == on_one_core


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
