"""Where a formula stands while it is checked, and the typing rules that all constructs share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, assert_never

from reglament.diagnostics import Place, warning
from reglament.language.syntax import Node
from reglament.loading.nodes import YamlText
from reglament.model import tree
from reglament.model.definitions import Function
from reglament.model.tree import Argument, Constant, Expr, Route
from reglament.model.types import DATE, INTEGER, NONE, NUMBER, TEXT, Type

if TYPE_CHECKING:
    from reglament.compiler.formulas import Compiler


@dataclass(frozen=True)
class Scope:
    compiler: Compiler
    entity: str
    source: str = ""
    # The routes that enclosing aggregates have fixed to one row.
    bound: frozenset[Route] = frozenset()
    # The axes that enclosing `over` and `at` range over.
    over: frozenset[str] = frozenset()
    # Inside a function: its arguments by folded name, and the functions being called, outermost first.
    arguments: dict[str, Argument] | None = None
    calling: tuple[Function, ...] = ()

    def check(self, node: Node) -> Expr:
        return self.compiler.check(node, self)

    def at(self, node: Node) -> dict[str, Any]:
        return {"source": self.source, "at": node.at}

    def place(self, node: Node) -> Place:
        return self.source.place_of(node.at) if isinstance(self.source, YamlText) else Place()

    def fail(self, code: str, node: Node, /, **arguments: Any) -> Expr:
        self.compiler.draft.complain(code, self.place(node), **arguments)
        return unchecked()

    def warn(self, code: str, node: Node, /, **arguments: Any) -> None:
        self.compiler.draft.problems.append(warning(code, self.place(node), **arguments))

    def unknown(
        self,
        code: str,
        node: Node,
        name: str,
        known: Sequence[str],
        meant: str | None = None,
        **arguments: Any,
    ) -> Expr:
        self.compiler.draft.unknown(code, self.place(node), name, known, meant, **arguments)
        return unchecked()

    def expect(self, node: Node, type_: Type) -> Expr:
        return self.fit(self.check(node), type_)

    def fit(self, expr: Expr, type_: Type) -> Expr:
        """The expression as a value of the type; quoted names become members of an enum."""
        if expr.type in (type_, NONE) or type_ == NONE or (type_, expr.type) == (NUMBER, INTEGER):
            return expr
        if type_.enum and expr.type == TEXT and (members := self._as_members(expr, type_)):
            return members
        draft = self.compiler.draft
        code = "model.type"
        if DATE in (type_, expr.type) and (type_.numeric or expr.type.numeric):
            code = "dates.not_a_number" if type_.numeric else "dates.not_a_date"
        draft.complain(code, expr.place, expected=type_.describe(), found=expr.type.describe())
        return unchecked()

    def unify(self, exprs: Sequence[Expr]) -> tuple[Type, list[Expr]]:
        """The one type of values that are compared, or that stand in for each other."""
        types = [expr.type for expr in exprs if expr.type != NONE]
        common = next((type_ for type_ in types if type_.enum), types[0] if types else NONE)
        if common == INTEGER and NUMBER in types:
            common = NUMBER
        return common, [self.fit(expr, common) for expr in exprs]

    def _as_members(self, expr: Expr, type_: Type) -> Expr | None:
        assert type_.enum
        match expr:
            case tree.Constant(value=str() as name) if name in type_.enum.names:
                return replace(expr, type=type_, value=type_.enum.names.index(name))
            case tree.Constant(value=str() as name):
                draft = self.compiler.draft
                labelled = type_.enum.find(name)
                meant = None if labelled is None else type_.enum.names[labelled]
                draft.unknown(
                    "model.unknown_member", expr.place, name, type_.enum.names, meant, enum=type_.enum.name
                )
                return unchecked()
            case tree.Cases():
                cases = tuple(replace(case, then=self.fit(case.then, type_)) for case in expr.cases)
                return replace(expr, type=type_, cases=cases)
            case tree.Coalesce():
                return replace(
                    expr, type=type_, operands=tuple(self.fit(term, type_) for term in expr.operands)
                )
            case tree.Apply():
                return replace(expr, type=type_, body=self.fit(expr.body, type_))
            case tree.Argument():
                return replace(expr, type=type_, value=self.fit(expr.value, type_))
            case (
                tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.Given() | tree.MethodOutput()
                | tree.Reference() | tree.Negate() | tree.Arithmetic() | tree.Compare() | tree.Not()
                | tree.Logic() | tree.Among() | tree.Known() | tree.Round() | tree.Call() | tree.Lookup()
                | tree.Banded() | tree.Aggregate() | tree.AxisAggregate() | tree.At() | tree.Rank()
            ):  # fmt: skip
                return None
            case _:
                assert_never(expr)


def unchecked() -> Expr:
    """Stands in for what has a fault, and fits anywhere, so that one fault is reported once."""
    return Constant(NONE, None)
