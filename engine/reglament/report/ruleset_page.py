"""A ruleset as one offline HTML page, to be read beside its regulation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from markupsafe import Markup

from reglament.clauses.beside import Beside
from reglament.compiler.scalars import text_of
from reglament.compiler.usage import is_own
from reglament.diagnostics import Language, Text, say
from reglament.editions.changes import clause_order
from reglament.language.dates import date_shown
from reglament.language.intervals import Interval, parse_interval
from reglament.language.numbers import exact_text
from reglament.loading.hashing import content_hash
from reglament.model import tree
from reglament.model.definitions import (
    GLOBAL,
    Check,
    Definition,
    Function,
    Input,
    Model,
    Parameter,
    Quantity,
    Row,
    Rule,
    Scalar,
    Scale,
    Table,
    Variable,
)
from reglament.model.types import DATE, NUMBER, Enum, Type
from reglament.report import mathml
from reglament.report.html_text import stylesheet, templates
from reglament.report.text_view import TextView
from reglament.report.wording import NO_VALUE, Wording
from reglament.version import __version__

# Near the start of every such page, so that a later one may replace it.
MARK = '<meta name="generator" content="reglament docs">'
_SIGNS = {"min": "≥", "max": "≤", "above": ">", "below": "<"}


def ruleset_page(model: Model, language: Language, beside: Beside | None = None) -> str:
    page, environment = _Page(model, language), templates().overlay()
    environment.filters = environment.filters | {"said": page.said}
    return environment.get_template("ruleset.html").render(
        page=page,
        text=beside and TextView(beside, language),
        model=model,
        document=model.origin.document,
        words=page.words,
        mark=Markup(MARK),
        style=Markup(stylesheet()),
        content_hash=content_hash(model.origin),
        version=__version__,
    )


@dataclass(frozen=True)
class _Case:
    value: Markup
    condition: Markup | None
    clause: str
    remark: str


@dataclass
class _Page:
    """What the template asks for. Only MathML, which is escaped as it is made, goes in as markup."""

    model: Model
    language: Language

    def words(self, entry: str, /, **arguments: object) -> str:
        return say(entry if "." in entry else f"page.{entry}", self.language, **arguments)

    def said(self, text: Any) -> str:
        return (text if isinstance(text, Text) else text_of(text))[self.language]

    @cached_property
    def rules(self) -> list[Rule]:
        """As the chapters have them, not by entity."""
        found = map(self.model.variable, self.model.origin.document.get("rules", ()))
        return [rule for rule in found if isinstance(rule, Rule)]

    @cached_property
    def _sections(self) -> dict[object, str]:
        model = self.model
        inputs = [column for entity in model.entities.values() for column in entity.inputs.values()]
        listed: dict[str, Any] = {"rules": self.rules, "inputs": inputs}
        for section in ("parameters", "readings", "axes", "entities", "tables", "scales", "functions"):
            listed[section] = getattr(model, section).values()
        listed |= {
            "methods": model.methods.values(),
            "checks": model.checks.values(),
            "enums": model.enums.values(),
        }
        return {entry: section for section, entries in listed.items() for entry in entries}

    def name(self, entry: Definition | Enum) -> str:
        return entry.id if isinstance(entry, Variable) else entry.name

    def anchor(self, entry: Definition | Enum) -> str:
        return f"{self._sections[entry]}-{self.name(entry)}"

    def written(self, entry: Definition) -> Any:
        return self.model.origin.document.get(self._sections[entry], {}).get(self.name(entry), {})

    def is_new(self, entry: Definition) -> bool:
        """Written in this edition, where it extends another."""
        return self.model.origin.base is not None and is_own(self.model, entry.place)

    def symbol(self, entry: object) -> Markup:
        symbol = getattr(entry, "symbol", "")
        return Markup(mathml.symbol_mathml(symbol) if symbol else "")

    def unit(self, unit: str) -> str:
        return Wording(self.language).unit(unit)

    def formula(self, text: str, entity: str = GLOBAL, arguments: tuple[str, ...] = ()) -> Markup:
        own = mathml.symbols_of(self.model, entity)

        def symbols(parts: tuple[str, ...]) -> str:
            return parts[0] if parts[0] in arguments else own(parts)

        return Markup(mathml.breakable(mathml.formula_mathml(text, self.language, symbols)))

    def head(self, entry: Rule | Function) -> Markup:
        arguments = entry.arguments if isinstance(entry, Function) else None
        return Markup(mathml.head_mathml(entry.symbol or entry.name, arguments, self.language))

    def body(self, text: str, entry: Rule | Function) -> Markup:
        if isinstance(entry, Rule):
            return self.formula(text, entry.entity)
        return self.formula(text, GLOBAL, entry.arguments)

    def cases(self, entry: Rule | Function) -> Iterator[_Case]:
        for case in self.written(entry)["cases"]:
            remarks = filter(None, (self.said(case.get(key)) for key in ("label", "note")))
            condition = self.body(case["when"], entry) if "when" in case else None
            value = self.body(case.get("then", case.get("else")), entry)
            yield _Case(value, condition, self.said(case.get("clause")), " · ".join(remarks))

    def rounding(self, entry: Rule | Function) -> dict[str, Any]:
        written = self.written(entry).get("round", {})
        return written if isinstance(written, dict) else {"digits": written}

    def uses(self, variable: Variable) -> list[Definition]:
        """What the formula itself names, in the order written."""
        found: list[Definition] = []
        stack: list[tree.Expr] = [variable.expr]
        while stack:
            node = stack.pop()
            if used := tree.definition_named(node):
                output = used.expr if isinstance(used, Variable) else None
                found.append(output.call if isinstance(output, tree.MethodOutput) else used)
            inner = node.arguments if isinstance(node, tree.Apply) else node.children
            stack += reversed((node.operand,) if isinstance(node, tree.Banded) else inner)
        return [used for used in dict.fromkeys(found) if used in self._sections]

    def value(self, value: Scalar | None, type_: Type) -> str:
        if value is None:
            return NO_VALUE
        if type_.enum:
            return type_.enum.members[int(value)].label[self.language]
        if isinstance(value, bool):
            return self.words("math.true" if value else "math.false")
        if isinstance(value, str):
            return self.model.translated(value)[self.language]
        if type_.kind == "date":
            return date_shown(value)[self.language]
        return self._decimal(exact_text(value))

    def _decimal(self, text: str) -> str:
        return text.replace(".", self.words("math.decimal_sign")).replace("-", "−")

    def limits(self, entry: Input | Parameter) -> str:
        bounds, type_ = entry.bounds, entry.type if entry.type == DATE else NUMBER
        ends = [(sign, getattr(bounds, name)) for name, sign in _SIGNS.items()]
        parts = [f"{sign}\u00a0{self.value(end, type_)}" for sign, end in ends if end is not None]
        parts += [self.value(value, type_) for value in bounds.values]
        return f"{self.words('math.separator')} ".join(parts)

    def bands(self, scale: Scale) -> Iterator[tuple[str, Markup | str]]:
        written = {parse_interval(text): value for text, value in self.written(scale)["bands"].items()}
        for band in scale.bands:
            value = band.value
            plain = self.value(value.value, scale.type) if isinstance(value, tree.Constant) else None
            yield self.interval(band.interval), plain or self.formula(written[band.interval])

    def interval(self, interval: Interval) -> str:
        low, high = (
            sign + "∞" if end is None else self.value(end, DATE if interval.of_dates else NUMBER)
            for sign, end in (("−", interval.low), ("", interval.high))
        )
        return f"{str(interval)[0]}{low}{self.words('math.separator')} {high}{str(interval)[-1]}"

    def key(self, table: Table, row: Row) -> Iterator[str]:
        for part, type_ in zip(row.key, table.keys, strict=True):
            if isinstance(part, Interval):
                yield self.interval(part)
            else:
                yield self.words("table.unknown") if part is None else self.value(part, type_)

    def cells(self, table: Table, row: Row) -> Iterator[tuple[Quantity, Markup | str]]:
        default = table.printed[-1] if not table.printed[-1].key else row
        for name, column in table.columns.items():
            own = row if row.has(name) else default
            if name in own.formulas:
                yield column, self.formula(own.formulas[name], GLOBAL, table.arguments)
            else:
                yield column, self.value(own.values.get(name), column.type)

    def clause_index(self) -> list[tuple[str, list[Definition]]]:
        index: dict[str, dict[Definition, None]] = {}
        for entry in self._sections:
            if isinstance(entry, Definition):
                written = self.written(entry)
                cases = written.get("cases", ()) if isinstance(entry, Rule | Function) else ()
                clauses = [entry.clause, *(case.get("clause") for case in cases)]
                clauses += [row.clause for row in entry.printed] if isinstance(entry, Table) else []
                for clause in filter(None, map(self.said, clauses)):
                    index.setdefault(clause, {})[entry] = None
        return [(clause, list(index[clause])) for clause in sorted(index, key=clause_order)]

    def kind(self, entry: Definition) -> str:
        """For the entries that share a title with something else."""
        return self.words("check") if isinstance(entry, Check) else ""

    def is_formula(self, entry: Definition) -> bool:
        return isinstance(entry, Rule | Function)
