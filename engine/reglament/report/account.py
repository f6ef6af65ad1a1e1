"""The account of a register in words: one line, and tables of its rows and columns."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from reglament.diagnostics import Language, say
from reglament.model.definitions import Model
from reglament.registers.account import PassedRows, SheetAccount
from reglament.report.parts import Cell, Grid, Heading, Paragraphs, Part
from reglament.report.wording import Wording

if TYPE_CHECKING:
    from reglament.runs.run import Run

_SPANS_SHOWN, _COLUMNS_SHOWN = 30, 60


def recorded_account(record: dict[str, Any]) -> list[SheetAccount]:
    """Runs of release 0.1.0 have none."""
    return [SheetAccount.from_json(sheet) for sheet in record.get("account", ())]


def is_plain(account: list[SheetAccount]) -> bool:
    """Whether nothing but headers was passed over."""
    return all(set(sheet.passed) <= {"header"} and sheet.reason in ("", "template") for sheet in account)


def account_line(account: list[SheetAccount], language: Language) -> str:
    words, passed = Wording(language), Counter[str]()
    for sheet in account:
        passed.update({kind: rows.count for kind, rows in sheet.passed.items()})
        passed["elsewhere"] += sheet.rows if sheet.reason else 0
    data, rows = sum(sheet.data for sheet in account), sum(sheet.rows for sheet in account)
    # Russian has three forms of a counted noun.
    last = 0 if 11 <= data % 100 <= 14 else data % 10
    form = "one" if last == 1 else "few" if 2 <= last <= 4 else "many"
    line = say(f"account.read_{form}", language, data=words.number(data, 0), rows=words.number(rows, 0))
    kinds = [
        f"{say(f'account.{kind}', language)} — {words.number(count, 0)}" for kind, count in (+passed).items()
    ]
    return say("account.passed", language, read=line, kinds=kinds) if kinds else f"{line}."


def account_parts(run: Run, words: Wording, whole: bool = False) -> list[Part]:
    """Unless `whole`, the columns that were read under their own names are counted and not listed."""
    account, language = recorded_account(run.record), words.language
    if not account:
        return []
    rows = _grid("rows", language, [line for sheet in account for line in _rows(sheet, run.model, words)])
    rows.headings[2] = replace(rows.headings[2], numeric=True)
    listed = whole or "mapping" in run.record
    lines = [line for sheet in account for line in _columns(sheet, run.model, language, listed)]
    columns = _grid("columns", language, lines if whole else lines[:_COLUMNS_SHOWN])
    columns.notes = [say("account.more_columns", language)] * (len(columns.rows) < len(lines))
    texts = [account_line(account, language), *[say("account.mapped", language)] * ("mapping" in run.record)]
    return [Paragraphs(texts=texts), rows, *[columns] * bool(lines)]


def _grid(name: str, language: Language, lines: list[tuple[str, ...]]) -> Grid:
    headings = [Heading(label) for label in say(f"account.{name}_headings", language).split("/")]
    return Grid(
        title=say(f"account.{name}", language),
        headings=headings,
        rows=[list(map(Cell, line)) for line in lines],
    )


def _name(sheet: SheetAccount) -> str:
    return ", ".join(filter(None, (sheet.file, sheet.sheet)))


def _rows(sheet: SheetAccount, model: Model, words: Wording) -> Iterator[tuple[str, ...]]:
    language = words.language
    if sheet.reason:
        yield (
            _name(sheet),
            say(f"account.sheet_{sheet.reason}", language),
            words.number(sheet.rows, 0) * bool(sheet.rows),
            "",
        )
        return
    tables = [model.entities[name].title for name in sheet.tables]
    yield _name(sheet), say("account.data", language, tables=tables), words.number(sheet.data, 0), ""
    for kind, rows in sheet.passed.items():
        yield "", say(f"account.{kind}", language), words.number(rows.count, 0), _spans(rows)


def _spans(rows: PassedRows) -> str:
    shown = [str(first) if first == last else f"{first}–{last}" for first, last in rows.spans[:_SPANS_SHOWN]]
    return ", ".join(shown + ["…"] * (len(rows.spans) > _SPANS_SHOWN))


def _columns(sheet: SheetAccount, model: Model, language: Language, every: bool) -> Iterator[tuple[str, ...]]:
    for number, column in enumerate(own for own in sheet.columns if every or not own.input):
        definition = model.variable(column.input)
        fate = definition.title[language] if definition else say(f"account.column_{column.reason}", language)
        yield _name(sheet) * (number == 0), f"{column.letter}: {column.header}".rstrip(": "), fate
