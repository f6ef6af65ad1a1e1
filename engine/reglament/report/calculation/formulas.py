"""One rule's formula in words and in numbers, with functions written out and only the branches taken."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import assert_never

from reglament.diagnostics import NO_TEXT, Text
from reglament.evaluation.exact.aggregates import AnyAggregate
from reglament.evaluation.exact.cells import Absent, Cell, Exact, Position
from reglament.explain.branches import branch_taken, parts_used
from reglament.explain.tracers import Tracer
from reglament.model import tree
from reglament.model.definitions import Parameter, Reading, TableCall
from reglament.report.calculation import groups, look_ups
from reglament.report.calculation.naming import Namer
from reglament.report.calculation.terms import ATOM, COMPARISON, LEVELS, POWER, SIGN, SIGNS, SUM, Phrase, Term

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
_LONGEST_FUNCTION = 220
Operand = Cell | Parameter


@dataclass
class Writer:
    """Writes one step, and keeps what the step has to add: its operands, reasons, clauses and tables."""

    tracer: Tracer
    namer: Namer
    name_of: Callable[[Operand], str]
    # Gives reasons only for bare numbers.
    terse: bool = False
    # How far aside each operand is: 0 for a term, and more for what only illustrates or decides.
    operands: dict[Operand, int] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    clauses: list[Text] = field(default_factory=list)
    tables: list[list[list[str]]] = field(default_factory=list)
    # Inside an aggregate: whether a part differs between its members, so that all its branches are written.
    varies: Callable[[tree.Expr], bool] = lambda expr: False
    # The references and look-ups met, for the columns of a table.
    met: list[tuple[tree.Expr, Position, str]] = field(default_factory=list)
    aside: int = 0

    def value(self, expr: tree.Expr, position: Position) -> Exact:
        return self.tracer.evaluate(expr, position)

    def shown(self, expr: tree.Expr, position: Position) -> Phrase:
        value = self.value(expr, position)
        text = self.namer.value(value, expr.type)
        if isinstance(value, Absent) or expr.type.kind in ("text", "enum"):
            return Phrase(self.namer("quoted", text=text))
        has_power = expr.type.numeric and not text[-1].isdecimal()
        return Phrase(text, SUM if text.startswith("−") else LEVELS["*"] if has_power else ATOM)

    def named(self, words: str, expr: tree.Expr, position: Position) -> Term:
        self.met.append((expr, position, words))
        return Term(Phrase(words), self.shown(expr, position))

    def note(self, text: str) -> None:
        if text and not any(text in other for other in self.notes):
            self.notes.append(text)

    @contextmanager
    def apart(self, aside: int = 0, varies: Callable[[tree.Expr], bool] | None = None) -> Iterator[None]:
        before = self.aside, self.varies
        self.aside, self.varies = max(self.aside, aside), varies or self.varies
        yield
        self.aside, self.varies = before

    def core(self, expr: tree.Expr, position: Position) -> tuple[tree.Expr, Position]:
        """What is left past functions, branches not taken, absent data and roundings that change nothing."""
        while True:
            inner: tree.Expr | None = None
            if isinstance(expr, tree.Argument):
                inner = expr.value
            elif isinstance(expr, tree.Apply) and not isinstance(expr.function, TableCall):
                inner = expr.body
                self.clauses.append(expr.function.clause)
                if expr.function.name not in self.namer.context.model.functions:
                    self.note(self.namer("under_other_reading"))
            elif isinstance(expr, tree.Round) and self._changes_nothing(expr, position):
                inner = expr.operand
            elif isinstance(expr, tree.Cases):
                inner = self._case(expr, position)
            elif isinstance(expr, tree.Coalesce | tree.Given) and not self.varies(expr):
                taken = branch_taken(self.tracer, expr, position)
                inner = taken.expr if taken else None
            elif isinstance(expr, tree.Logic) and not self.varies(expr):
                parts = [part for part, _ in parts_used(self.tracer, expr, position)]
                parts = [part for part in parts if not _is_about_reading(part)] or parts
                inner = parts[0] if len(parts) == 1 else None
            if inner is None:
                return expr, position
            expr = inner

    def _changes_nothing(self, expr: tree.Round, position: Position) -> bool:
        if self.varies(expr):
            return expr.when is not None and self.value(expr.when, position) is not True
        before, after = self.value(expr.operand, position), self.value(expr, position)
        return isinstance(after, Absent) or f"{float(before):.15g}" == f"{float(after):.15g}"

    def _case(self, expr: tree.Cases, position: Position) -> tree.Expr | None:
        failed: list[tree.Expr] = []
        for case in expr.cases:
            if case.when and self.varies(case.when):
                return None
            holds = case.when is None or self.value(case.when, position)
            if isinstance(holds, Absent):
                # The condition is all that there is to show.
                return case.when
            if holds:
                if not expr.generated:
                    self.clauses.append(case.clause)
                    # A formula speaks for itself, but a bare number needs its reason.
                    is_bare = isinstance(case.then, tree.Constant)
                    reasons = [case.when] if case.when else failed * (is_bare and not case.label)
                    self.give_reasons(reasons * (is_bare or not self.terse), position, case.label)
                return case.then
            failed += filter(None, [case.when])
        return None

    def give_reasons(
        self, conditions: Iterable[tree.Expr], position: Position, label: Text = NO_TEXT
    ) -> None:
        with self.apart(aside=1):
            facts = dict.fromkeys(fact for own in conditions for fact in self._facts(own, position))
        title = self.namer.text(label)
        if title:
            # The label says what the flags do; the numbers that were compared it does not.
            compared = ", ".join(fact for fact in facts if set(fact) & set("<>≤≥"))
            self.note(f"{title}: {compared}" if compared else title)
        elif facts:
            self.note(self.namer("since", facts=list(facts)))

    def _facts(self, condition: tree.Expr, position: Position) -> Iterator[str]:
        """What is so, in plain statements. Readings and the presence of data are told elsewhere."""
        expr, position = self.core(condition, position)
        if isinstance(expr, tree.Logic | tree.Not):
            for part, where in parts_used(self.tracer, expr, position):
                yield from self._facts(part, where)
        elif isinstance(expr, tree.Known | tree.Constant) or _is_about_reading(expr):
            return
        elif isinstance(expr, tree.Compare) and expr.left.type.kind in ("number", "integer", "date"):
            holds = self.value(expr, position) is not False
            sign = SIGNS[expr.operator if holds else _OPPOSITES[expr.operator]]
            left, right = (self._stated(side, position) for side in expr.children)
            yield left if sign == "=" and isinstance(expr.right, tree.Constant) else f"{left} {sign} {right}"
        elif isinstance(expr, tree.Among) or (
            isinstance(expr, tree.Compare) and isinstance(expr.right, tree.Constant)
        ):
            subject = expr.children[0]
            shown = self.namer.value(self.value(subject, position), subject.type)
            yield f"{self.term(subject, position).words.text} — {shown}"
        else:
            # A flag that is raised is explained, if there is room.
            with self.apart(aside=2 if self.value(expr, position) is True and not self.terse else 3):
                words = self.term(expr, position).words.text
            yield f"{words} — {self.namer.value(self.value(expr, position), expr.type)}"

    def _stated(self, expr: tree.Expr, position: Position) -> str:
        return " = ".join(
            dict.fromkeys((self.term(expr, position).words.text, self.shown(expr, position).text))
        )

    def call(self, name: str, terms: Iterable[Term]) -> Term:
        listed, sign = list(terms), self.namer("separator")
        sides = ([term.words for term in listed], [term.numbers for term in listed])
        return Term(*(Phrase(f"{name}({sign.join(own.text for own in side)})") for side in sides))

    def term(self, given: tree.Expr, position: Position) -> Term:
        expr, position = self.core(given, position)
        term = self._term(expr, position)
        if isinstance(given, tree.Apply) and len(term.words.text) > _LONGEST_FUNCTION and self.aside:
            return self.named(self.namer.quoted(given.function), given, position)
        return term

    def _term(self, expr: tree.Expr, position: Position) -> Term:
        namer = self.namer

        def terms(parts: Iterable[tree.Expr]) -> list[Term]:
            return [self.term(part, position) for part in parts]

        match expr:
            case tree.Constant() | tree.Given() | tree.MethodOutput():
                return Term.same(self.shown(expr, position))
            case tree.AxisPoint():
                return Term(
                    Phrase(namer.quoted(namer.context.model.axes[expr.axis])), self.shown(expr, position)
                )
            case tree.Setting(definition=Parameter() as parameter):
                return self._operand(parameter, expr, position)
            case tree.Setting():
                return self.named(namer("reading"), expr, position)
            case tree.Reference():
                return self._reference(expr, position)
            case tree.Arithmetic() | tree.Logic() | tree.Compare():
                left, right = terms(expr.children)
                sign = SIGNS.get(expr.operator) or namer.spoken(expr.operator)
                return left.joined(sign, right, LEVELS.get(expr.operator, COMPARISON))
            case tree.Negate():
                return self.term(expr.operand, position).after("−", LEVELS["*"], SIGN)
            case tree.Not():
                return self.term(expr.operand, position).after(
                    namer.spoken("not") + " ", POWER, LEVELS["not"]
                )
            case tree.Among():
                options = [namer.value(code, expr.operand.type) for code in sorted(expr.codes)]
                listed = Term.same(Phrase("{" + "; ".join(options) + "}"))
                return self.term(expr.operand, position).joined(namer.spoken("in"), listed, COMPARISON)
            case tree.Known():
                return Term(
                    self.call(namer.spoken("known"), terms([expr.operand])).words, self.shown(expr, position)
                )
            case tree.Coalesce():
                return self.call(namer.spoken("coalesce"), terms(expr.operands))
            case tree.Round():
                digits = Term.same(Phrase(str(expr.digits)))
                return self.call(namer.spoken("round"), [*terms([expr.operand]), digits])
            case tree.Call(name="abs"):
                inner = self.term(expr.arguments[0], position)
                return Term(Phrase(f"|{inner.words.text}|"), Phrase(f"|{inner.numbers.text}|"))
            case tree.Call():
                return self.call(namer.spoken(expr.name), terms(expr.arguments))
            case tree.Cases():
                return Term(self._all_cases(expr, position), self.shown(expr, position))
            case tree.At():
                return self._at(expr, position)
            case tree.Lookup() | tree.Banded() | tree.Apply():
                return look_ups.term_of(self, expr, position)
            case tree.Aggregate() | tree.AxisAggregate():
                return groups.term_of(self, expr, position)
            case tree.Rank():
                return groups.rank_term(self, expr, position)
            case tree.Argument():
                return self.term(expr.value, position)
            case _:
                assert_never(expr)

    def _reference(self, expr: tree.Reference, position: Position) -> Term:
        cell, variable = self.tracer.cell_of(expr, position), expr.variable
        if isinstance(cell, Absent):
            return self.named(variable.symbol or self.namer.quoted(variable), expr, position)
        if isinstance(variable.expr, tree.Reference) and not (
            variable.symbol or variable.output or variable.recurrence
        ):
            # A rule that only passes a value on is no step.
            return self._reference(variable.expr, cell.position())
        return self._operand(cell, expr, position)

    def _operand(self, operand: Operand, expr: tree.Expr, position: Position) -> Term:
        self.operands[operand] = min(self.operands.get(operand, self.aside), self.aside)
        return self.named(self.name_of(operand), expr, position)

    def _at(self, expr: tree.At, position: Position) -> Term:
        moved = self.tracer.position_at(expr, position)
        if isinstance(moved, Absent):
            return Term(
                self.call(self.namer.spoken("at"), [self.term(expr.point, position)]).words,
                self.shown(expr, position),
            )
        met = len(self.met)
        body = self.term(expr.body, moved)
        if expr.implicit:
            return body
        del self.met[met:]
        point = self.term(expr.point, position).words.text
        words = self.namer("at", value=body.words.at_least(ATOM), point=point)
        self.met.append((expr, position, words))
        return Term(Phrase(words), body.numbers)

    def _all_cases(self, expr: tree.Cases, position: Position) -> Phrase:
        spoken, parts = self.namer.spoken, []
        for case in expr.cases:
            if case.when and not self.varies(case.when) and self.value(case.when, position) is False:
                continue
            if expr.generated and case.when:
                before, start = (self.term(own.then, position).words.text for own in expr.cases)
                return Phrase(self.namer("previous", before=before, start=start), 0)
            then = self.term(case.then, position).words.at_least(1)
            when = case.when and self.term(case.when, position).words.text
            parts.append(f"{spoken('if')} {when} {spoken('then')} {then}" if when else then)
        return Phrase(f" {spoken('else')} ".join(parts), 0)

    def members_vary(self, expr: AnyAggregate) -> Callable[[tree.Expr], bool]:
        outer = self.varies
        if isinstance(expr, tree.AxisAggregate):
            return lambda part: expr.axis in part.axes or outer(part)
        way = expr.route[: expr.start + 1]
        return lambda part: (
            outer(part) or any((tree.route_read(own) or ())[: len(way)] == way for own in tree.walk(part))
        )


def _is_about_reading(expr: tree.Expr) -> bool:
    return isinstance(expr, tree.Compare | tree.Among) and any(
        isinstance(side, tree.Setting) and isinstance(side.definition, Reading) for side in expr.children
    )
