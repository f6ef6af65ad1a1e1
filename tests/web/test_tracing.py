"""Pages of results, and what-if. Expected values are those of the format's own case, or worked by hand."""

import numpy as np
import polars as pl
import pytest

import reglament
from support import PUMPS, ruleset_of


def cells(client, table="pump_by_year", **fields):
    answer = client.ask("page", **{"run": "run", "table": table, "page": 1, "size": 50, **fields})
    return [row["cells"] for row in answer["rows"]], answer["total"]


@pytest.mark.parametrize(
    ("text", "lang", "found"),
    [
        ("0.24", "en", ["0.240"]),
        ("> 0,4", "ru", ["0,405", "0,467", "1,000", "1,000", "1,000"]),
        ("<=0.005", "en", ["0.003", "0.005"]),
        ("0.24..0.265", "en", ["0.240", "0.265"]),
        ("-", "en", []),
    ],
)
def test_numbers_are_filtered_as_they_are_typed(client, run, text, lang, found):
    column = "failure_probability"
    rows, _ = cells(client, filters={column: text}, sort=column, lang=lang)
    assert [row[-1] for row in rows] == found


def test_words_are_filtered_and_sorted_as_they_are_shown(client, run):
    assert [row[0] for row in cells(client, "inputs:pump", filters={"duty": "ТЯЖ"}, lang="ru")[0]] == [
        "007",
        "Н-2",
    ]
    for lang, first in (("ru", "Лёгкий"), ("en", "Heavy")):
        assert first in cells(client, "inputs:pump", sort="duty", lang=lang)[0][0]
    assert cells(client, "inputs:pump", filters={"vibration": "—"})[0][0][0] == "Н-4"
    assert cells(client, filters={"pump_id": ".*"})[1] == 0


def test_a_filter_that_makes_no_sense_is_refused(client, run):
    assert client.refused("page", run=run, table="pump_by_year", filters={"age": "old"}) == ["web.bad_filter"]


def test_a_million_rows_are_sorted_filtered_and_paged_on_the_server(client, folder):
    ruleset = ruleset_of(
        "entities: {item: {key: [item_id]}}\ninputs: {item.size: {type: integer}}", item__twice="2 * size"
    )
    numbers = np.arange(1_000_000)
    frame = pl.DataFrame({"item_id": numbers, "size": numbers}).with_columns(
        pl.col("item_id").cast(pl.String)
    )
    ruleset.run({"item": frame}).write(folder / "run", ["parquet"])
    rows, total = cells(
        client, "item", sort="twice", descending=True, filters={"twice": "< 1000000"}, page=3, size=2
    )
    assert (rows, total) == ([["499995", "999,990"], ["499994", "999,988"]], 500_000)
    assert len(cells(client, "item", size=10**6)[0]) == 500


def what_if(client, name, pump, value, lang="en"):
    watched = {"name": "station.risk", "key": {"station_id": "А", "year": 2026}}
    return client.post(
        "what-if", lang, run="run", input_name=name, input_key={"pump_id": pump}, value=value, **watched
    )


@pytest.mark.parametrize(
    ("name", "pump", "value", "risk"),
    [
        # 1.5 · (1 - exp(-(25/40)^3)) = 0.325 of 250,000, and the other pump's 34,600.
        ("pump.vibration", "Н-1", "4,6", "115 850"),
        # 1 - exp(-(16/25)^3) = 0.231 of 100,000, and the other pump's 54,250.
        ("pump.vibration", "Н-2", "", "77 350"),
        ("pump.cost", "Н-2", "200 000", "123 450"),
        ("pump.duty", "Н-1", "тяжёлый", "192 600"),
    ],
)
def test_another_value_is_tried_without_touching_the_run(
    client, folder, run, snapshot, name, pump, value, risk
):
    before, tables = snapshot(folder), cells(client, "inputs:pump")
    found = what_if(client, name, pump, value, "ru").json["result"]
    assert [text.replace("\u00a0", " ") for text in found["watched"][1:]] == ["88 850", risk]
    assert (snapshot(folder), cells(client, "inputs:pump")) == (before, tables)
    assert client.ask("explain", run=run, name="station.risk", key={"station_id": "А", "year": 2026})[
        "value"
    ].startswith("88,850")


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("pump.vibration", "-1", "-1"),
        ("pump.vibration", "much", "much"),
        ("pump.built", "2001.5", "2001.5"),
        ("pump.built", "", "empty"),
        ("pump.built", "2030", "Built after"),
        ("pump.duty", "medium", "medium"),
        ("pump.station_id", "Б", "cannot be changed"),
        ("pump.factor", "2", "cannot be changed"),
    ],
)
def test_another_value_is_validated_like_any_input(client, run, name, value, message):
    assert message in what_if(client, name, "Н-1", value).json["diagnostics"][0]["message"]


def test_another_value_runs_the_methods_again(client, folder):
    tables = {
        "gate": pl.DataFrame({"gate_id": ["top"], "connective": ["and"]}),
        "gate_input": pl.DataFrame({"gate_id": ["top", "top"], "input_id": ["a", "b"]}),
        "event": pl.DataFrame({"event_id": ["a", "b"], "probability": [0.1, 0.2]}),
    }
    reglament.load("fault-tree@1").run(tables).write(folder / "run", ["csv"])
    change = {"input_name": "event.probability", "input_key": {"event_id": "a"}, "value": "0.5"}
    found = client.ask("what-if", run="run", name="gate.probability", key={"gate_id": "top"}, **change)
    assert found["watched"][1:] == ["0.02", "0.1"]


def test_verifying_names_an_altered_cell(client, folder, run):
    assert client.ask("verify", run=run)["passed"]
    path = folder / run / "station.csv"
    path.write_bytes(path.read_bytes().replace(b"302300", b"302301"))
    found = client.ask("verify", run=run)
    assert not found["passed"] and any("302301" in one["message"] for one in found["diagnostics"])


def test_a_run_that_is_replaced_is_read_again(client, folder, run):
    assert cells(client)[0][0][1] == "2026"
    reglament.load(PUMPS / "ruleset").run(PUMPS / "input", {"calc_year": 2030}).write(folder / run, ["csv"])
    assert cells(client)[0][0][1] == "2031"
