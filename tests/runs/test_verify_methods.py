"""A method's stored outputs pass within its tolerance, or as another sound answer, and no further."""

from dataclasses import replace

import numpy as np
import pytest

import reglament
from forging import complaints, cover_tracks, verdict
from reglament.evaluation import method_runs
from support import frames, ruleset_of

CHOICE = """
parameters: {gap: {value: 0}}
axes: {year: {from: 1, to: 1}}
entities: {fleet: {}, group: {key: [group_id]}, item: {key: [item_id], links: {group: [group_id]}}}
inputs: {item.value: {type: number}, item.size: {type: number}}
methods:
  best:
    method: integer_programme
    clause: c
    for: {item: item, group: group, period: year}
    with:
      {item.group: group, item.value: value, item.size: size, item.period: 1, item.allowed: item_id != "F",
       item.required: "false", capacity: 10, gap: gap, node_limit: 1000}
"""
# The best is 12: one of the twins A and B, with C.
ITEMS = "item_id,group_id,value,size; A,1,7,6; B,2,7,6; C,3,5,4; D,4,4.9,4; E,3,7,6; F,5,7,6"


@pytest.fixture
def written_with(tmp_path, monkeypatch):
    """A run whose kernel gave other outputs, as another solver or processor would."""

    def write(ruleset, tables, change, **parameters):
        def other_kernel(name, call):
            outcome = real(name, call)
            return replace(outcome, outputs=outcome.outputs | change(outcome.outputs))

        real = method_runs.run_method
        with monkeypatch.context() as patch:
            patch.setattr(method_runs, "run_method", other_kernel)
            ruleset.run(tables, parameters).write(tmp_path / "run", ["csv"])
        return tmp_path / "run"

    return write


@pytest.fixture
def plan(written_with):
    ruleset = ruleset_of(CHOICE, item__taken="best.chosen", fleet__bound="best.bound")

    def write(names, bound=12.0, **parameters):
        outputs = {"item.chosen": np.array([name in names for name in "ABCDEF"]), "bound": np.array(bound)}
        tables = frames(group="group_id;1;2;3;4;5", item=ITEMS)
        return written_with(ruleset, tables, lambda _: outputs, **parameters)

    return write


def test_either_of_two_equal_plans_verifies_and_the_solver_is_named(cli, plan):
    texts = []
    for names in ("AC", "BC"):
        cover_tracks(folder := plan(names), environment={"highspy": "0.9"})
        texts.append(verdict(cli, folder))
    assert all("highspy 0.9 → " in text for text in texts)
    assert sorted("feasible and as good" in text for text in texts) == [False, True]


@pytest.mark.parametrize(
    ("names", "bound"),
    [("AD", 12), ("AB", 14), ("CE", 12), ("CF", 12), ("AC", 11)],
    ids=["worse", "too large", "one group", "not allowed", "false bound"],
)
def test_any_other_plan_is_a_finding(cli, plan, names, bound):
    assert "is not what the method now gives" in complaints(cli, plan(names, float(bound)))


def test_a_plan_within_the_gap_that_was_asked_for_verifies(plan):
    # 11.9 is within 1% of 12.
    assert reglament.verify(plan("AD", gap=0.01)) == []


FIT = """
entities: {sample: {key: [sample_id]}, seen: {key: [seen_id], links: {sample: [sample_id]}}}
inputs: {seen.time: {type: number}}
methods:
  fit:
    method: lifetime_fit
    clause: c
    for: {sample: sample, observation: seen}
    with: {observation.sample: sample, observation.time: time, observation.failed: "true"}
"""


@pytest.mark.parametrize(("noise", "sound"), [(3e-9, True), (3e-7, False)])
def test_noise_within_the_tolerance_does_not_reach_the_rules(written_with, noise, sound):
    # The mean is 2, so the rule magnifies the noise a million times.
    ruleset = ruleset_of(FIT, sample__excess="fit.normal_mean - 1.999998")
    tables = frames(sample="sample_id;S", seen="seen_id,sample_id,time; 1,S,1; 2,S,3")
    name = "sample.normal_mean"
    folder = written_with(ruleset, tables, lambda outputs: {name: outputs[name] * (1 + noise)})
    assert (reglament.verify(folder) == []) is sound
