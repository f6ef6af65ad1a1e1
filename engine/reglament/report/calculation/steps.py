"""Choosing the steps of a calculation, as many as fit a screen, and putting them in order."""

from __future__ import annotations

import heapq
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from reglament.diagnostics import Language
from reglament.evaluation.exact.cells import Absent, Cell, to_exact, to_python
from reglament.explain.branches import is_missing
from reglament.explain.locating import find_cell, find_variable
from reglament.explain.tracers import Tracer, traced
from reglament.model import tree
from reglament.model.definitions import Input, Parameter, Reading
from reglament.report.calculation.formulas import Operand, Writer
from reglament.report.calculation.naming import Namer
from reglament.report.calculation.readings import readings_that_mattered
from reglament.report.calculation.sheet import Calculation, Line
from reglament.report.calculation.terms import Phrase, Term
from reglament.report.wording import Wording
from reglament.runs.run import Run
from reglament.runs.stated_values import other_values

# The rows of tables come on top of these.
SCREEN_LINES = 45
_MOST_TABLES = 2
# A step whose label is longer is cited by its number.
_LONGEST_NAME = 30
# Operands this far aside only say why a branch was taken, and the step that cites them has their value.
_ONLY_A_FLAG = 3
_CITATION = re.compile("\0([0-9]+)\0")


@dataclass(frozen=True)
class _Step:
    line: Line
    operands: dict[Operand, int]
    # For a step that only gives another one's value a new symbol: that step, and how to say so there.
    renames: tuple[Cell, str] | None = None


def calculation(run: Run, name: str, key: Mapping[str, object], language: Language) -> Calculation:
    context = run.evaluation.context
    cell = find_cell(context, find_variable(context.model, name), key)
    namer = Namer(context, Wording(language))

    def work(tracer: Tracer) -> Calculation:
        roomy = _Calculator(tracer, namer, cell, terse=False)
        if roomy.fits() and roomy.with_remarks(run).fits():
            return roomy.written()
        tracer.operations = 0
        return _Calculator(tracer, namer, cell, terse=True).with_remarks(run).cut_to_fit().written()

    return traced(run.evaluation, cell, work)


class _Calculator:
    def __init__(self, tracer: Tracer, namer: Namer, root: Cell, terse: bool) -> None:
        self.tracer, self.namer, self.root, self.terse = tracer, namer, root, terse
        self.cited: list[Cell] = []
        self.steps: dict[Cell, _Step] = {}
        self.remarks: dict[Cell, list[str]] = defaultdict(list)
        self._open_steps()
        # The steps that are written out, the most needed first.
        self.opened = list(self.steps)

    def with_remarks(self, run: Run) -> _Calculator:
        """Values that the run's tables state otherwise, and the readings that mattered."""
        values = {cell: to_python(self.tracer.value(cell), cell.variable.type) for cell in self.opened}
        if notes := other_values(run, values):
            # Once, as near the result as it holds; the full tree marks every such step.
            cell = next(own for own in self.opened if own in notes)
            self.remarks[cell].append(self.namer.text(notes[cell]))
        for cell, reading in readings_that_mattered(self.tracer, self._in_order(self.opened)):
            self.remarks[cell].append(self._reading_text(reading))
        return self

    def cut_to_fit(self) -> _Calculator:
        while len(self.opened) > 1 and not self.fits():
            self.opened.pop()
        # A short step may take no more room than naming its value does.
        for cell in list(self.steps)[len(self.opened) :]:
            if any(cell in self.steps[own].operands for own in self.opened):
                self.opened.append(cell)
                if not self.fits():
                    self.opened.pop()
        return self

    def fits(self) -> bool:
        return len(list(self.written().lines(tables=False))) <= SCREEN_LINES

    def _open_steps(self) -> None:
        """The regulation's own quantities first, which have symbols; what only decides a branch last."""
        waiting = [((0, 0, 0), 0, self.root)]
        count = 0
        while waiting and len(self.steps) < SCREEN_LINES:
            (aside, unnamed, depth), _, cell = heapq.heappop(waiting)
            if cell in self.steps or self._is_given(cell):
                continue
            self.steps[cell] = self._step(cell)
            for operand, own in self.steps[cell].operands.items():
                if isinstance(operand, Cell) and own < _ONLY_A_FLAG:
                    count += 1
                    is_neighbour = (
                        operand.variable.entity == self.root.variable.entity and operand.row != self.root.row
                    )
                    rank = max(aside, own, is_neighbour), unnamed + (not operand.variable.symbol), depth + 1
                    heapq.heappush(waiting, (rank, count, operand))

    def _is_given(self, cell: Cell) -> bool:
        """A cell of the register, or a number that stands for an empty one."""
        expr = cell.variable.expr
        if not isinstance(expr, tree.Given):
            return False
        is_empty = is_missing(self.tracer.given(expr, cell.position()))
        return not is_empty or expr.default is None or isinstance(expr.default, tree.Constant)

    def _name_of(self, operand: Operand) -> str:
        definition = operand.variable if isinstance(operand, Cell) else operand
        if definition.symbol:
            return definition.symbol
        is_long = len(self.namer.text(definition.title)) > _LONGEST_NAME
        if isinstance(operand, Cell) and (is_long or isinstance(operand.variable.expr, tree.MethodOutput)):
            self.cited += [] if operand in self.cited else [operand]
            return f"\0{self.cited.index(operand)}\0"
        return self.namer.quoted(definition)

    def _step(self, cell: Cell) -> _Step:
        variable, namer, value = cell.variable, self.namer, self.tracer.value(cell)
        writer = Writer(self.tracer, namer, self._name_of, self.terse)
        if isinstance(variable, Input):
            writer.note(namer("empty_cell"))
        amount = namer.amount(value, variable.type, variable.unit)
        label, term, before = variable.title, Term.same(Phrase("")), ""
        expr = variable.expr
        if isinstance(expr, tree.Reference) and not expr.route:
            expr = expr.variable.expr
        if isinstance(expr, tree.MethodOutput):
            call = expr.call
            label = (variable.label or call.signature.title) if expr is variable.expr else label
            writer.clauses.append(call.clause)
            writer.note(namer("method", title=call.signature.title))
        elif not self.tracer.is_refused(variable.entity, cell.row):
            term, before = self._formula(writer, cell)
        parts = [variable.symbol, term.words.text, term.numbers.text, before]
        if term.words.text == namer.quoted(variable):
            parts[1] = ""
        plain = namer.value(value, variable.type)
        if isinstance(value, Absent):
            causes = sorted({namer.cause(cause) for cause in value.causes})
            writer.note(", ".join(causes))
            parts[2] = ""
        chain = [own for own in dict.fromkeys(parts) if own not in ("", plain, namer("quoted", text=plain))]
        equation = f"{' = '.join(chain)} → {amount}" if before else " = ".join([*chain, amount])
        operands = {
            own: aside
            for own, aside in writer.operands.items()
            if isinstance(value, Absent) or self._is_there(own)
        }
        clause = _clauses(map(namer.text, (variable.clause, *writer.clauses)))
        line = Line(0, namer.text(label), clause, equation, writer.notes, writer.tables)
        match list(operands):
            case [Cell() as other] if self.terse and cell != self.root and not writer.notes:
                if variable.symbol and other.variable.symbol == term.words.text:
                    return _Step(line, operands, (other, f"{variable.symbol} = {term.words.text} ({clause})"))
        return _Step(line, operands)

    def _formula(self, writer: Writer, cell: Cell) -> tuple[Term, str]:
        """With the value before the last rounding, if that changes it."""
        expr, position = writer.core(cell.variable.expr, cell.position())
        if not isinstance(expr, tree.Round):
            return writer.term(expr, position), ""
        before = writer.shown(expr.operand, position).text
        if before == writer.shown(expr, position).text or before.endswith("5"):
            # Six digits would hide the rounding, or make it look like a tie.
            before = self.namer.words.exact(float(writer.value(expr.operand, position)), 15)
        term, clause = writer.term(expr.operand, position), self.namer.text(expr.clause)
        if self.terse:
            writer.clauses.append(expr.clause)
        else:
            writer.note(self.namer("rounded_by", clause=clause) if clause else self.namer("rounded"))
        return term, before

    def _is_there(self, operand: Operand) -> bool:
        if isinstance(operand, Parameter):
            return self.tracer.context.settings.value(operand) is not None
        return not isinstance(self.tracer.value(operand), Absent)

    def _reading_text(self, reading: Reading) -> str:
        option = self.tracer.context.settings.readings[reading.name]
        answer = reading.options.members[reading.options.names.index(option)].label
        entry = "reading_is" if option == reading.default else "reading_chosen"
        return self.namer(entry, question=self.namer.text(reading.question), answer=self.namer.text(answer))

    def _in_order(self, opened: list[Cell]) -> list[Cell]:
        """Each step after those that it uses."""
        order: list[Cell] = []
        unseen = set(opened)

        def visit(operand: Operand) -> None:
            if isinstance(operand, Cell) and operand in unseen:
                unseen.remove(operand)
                for inner in self.steps[operand].operands:
                    visit(inner)
                order.append(operand)

        visit(self.root)
        return order

    def written(self) -> Calculation:
        order, namer, opened = self._in_order(self.opened), self.namer, self.opened
        numbers: dict[Cell, int] = {}
        used = [
            own
            for cell in order
            for own, aside in self.steps[cell].operands.items()
            if aside < _ONLY_A_FLAG or (isinstance(own, Cell) and self._is_given(own))
        ]
        leaves = [own for own in dict.fromkeys(used or [self.root]) if own not in order]
        keys = _Keys(namer, self.root, [*order, *(own for own in leaves if isinstance(own, Cell))])
        tabled = [cell for cell in opened if self.steps[cell].line.tables][:_MOST_TABLES]

        def resolved(text: str) -> str:
            def name(match: re.Match[str]) -> str:
                cell = self.cited[int(match[1])]
                return f"[{numbers[cell]}]" if cell in numbers else namer.quoted(cell.variable)

            return _CITATION.sub(name, text)

        lines: list[Line] = []
        for cell in order:
            line, renames = self.steps[cell].line, self.steps[cell].renames
            if renames and renames[0] in numbers:
                numbers[cell] = numbers[renames[0]]
                lines[numbers[cell] - 1].notes.extend([renames[1], *self.remarks[cell]])
                continue
            numbers[cell] = len(lines) + 1
            tables = [[list(map(resolved, row)) for row in own] for own in line.tables if cell in tabled]
            notes = [*map(resolved, line.notes), *self.remarks[cell]]
            label, equation = line.label + keys.of(cell), resolved(line.equation)
            lines.append(
                replace(
                    line, number=numbers[cell], label=label, equation=equation, notes=notes, tables=tables
                )
            )
        given: dict[str, list[str]] = defaultdict(list)
        for leaf in leaves:
            source, text = self._leaf(leaf, keys)
            given[source].append(text)
        # A remark is made even where its step did not fit.
        for cell in (own for own in self.steps if own not in numbers):
            for text in self.remarks[cell]:
                given[namer("folded")].append(text)
        sources = sorted(given, key=lambda source: source == namer("folded"))
        title = namer.text(self.root.variable.title)
        return Calculation(
            " — ".join(filter(None, (title, keys.heading()))),
            {own: given[own] for own in sources},
            lines,
            self.terse,
        )

    def _leaf(self, leaf: Operand, keys: _Keys) -> tuple[str, str]:
        """Its source, and its words."""
        namer, settings = self.namer, self.tracer.context.settings
        definition = leaf.variable if isinstance(leaf, Cell) else leaf
        where = key = ""
        if isinstance(leaf, Parameter):
            source, own = namer("parameters"), settings.value(leaf)
            amount = (
                namer("not_given")
                if own is None
                else namer.amount(to_exact(own, leaf.type), leaf.type, leaf.unit)
            )
            where = namer("overridden") if leaf.name in settings.overridden else namer.text(leaf.clause)
        else:
            source, variable = namer("folded"), leaf.variable
            amount, key = namer.amount(self.tracer.value(leaf), variable.type, variable.unit), keys.of(leaf)
            if isinstance(variable, Input) and isinstance(variable.expr, tree.Given) and self._is_given(leaf):
                source, where = namer.source(variable, leaf.row)
                if variable.expr.default and is_missing(self.tracer.given(variable.expr, leaf.position())):
                    source, where = namer("defaults"), ""
                elif unit := self.tracer.context.tables[variable.entity].converted_from(
                    leaf.row, variable.name
                ):
                    where = namer("converted", cell=where, unit=unit)
                source = source or namer("register")
        name = " ".join(filter(None, (namer.text(definition.title) + key, definition.symbol)))
        return source, f"{name} = {amount}" + f" ({where})" * bool(where)


class _Keys:
    """A row is named beside a value only if the calculation has several; otherwise in the title."""

    def __init__(self, namer: Namer, root: Cell, cells: Iterable[Cell]) -> None:
        self.namer, self.root = namer, root
        self.parts: dict[str, dict[str, None]] = defaultdict(dict)
        for cell in (root, *cells):
            for name, part in self._key(cell).items():
                self.parts[name][part] = None

    def _key(self, cell: Cell) -> dict[str, str]:
        points = dict(zip(cell.variable.axes, map(str, cell.points), strict=True))
        entity, key = (
            self.namer.context.model.entities.get(cell.variable.entity),
            self.namer.key(cell.variable.entity, cell.row),
        )
        # Two tables may both have a year in their keys.
        return {
            name
            if entity and entity.inputs[name].type.kind == "text"
            else f"{cell.variable.entity}.{name}": part
            for name, part in key.items()
        } | points

    def of(self, cell: Cell) -> str:
        own = self._key(self.root)
        if not own:
            # The title has no row to stand beside.
            return f" [{', '.join(key.values())}]" if (key := self._key(cell)) else ""
        parts = [
            part
            for name, part in self._key(cell).items()
            if own.get(name) != part
            and (len(self.parts[name]) > 1 or name in self.namer.context.model.axes or "." in name)
        ]
        return f" [{', '.join(parts)}]" if parts else ""

    def heading(self) -> str:
        own = self._key(self.root)
        single = [
            next(iter(parts))
            for name, parts in self.parts.items()
            if len(parts) == 1
            and name not in own
            and "." not in name
            and name not in self.namer.context.model.axes
        ]
        return ", ".join(own.values()) + (f" ({', '.join(single)})" if single and own else "")


def _clauses(clauses: Iterable[str]) -> str:
    """Without those that another one includes."""
    listed = list(dict.fromkeys(filter(None, clauses)))
    return "; ".join(
        own
        for own in listed
        if not any(own != other and re.search(re.escape(own) + r"(?![\w.])", other) for other in listed)
    )
