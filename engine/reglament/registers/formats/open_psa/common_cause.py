"""A common-cause group as independent events: one for each set of members that can fail together."""

from __future__ import annotations

import math
from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations

from reglament.registers.formats.open_psa.elements import (
    ANNOTATIONS,
    Row,
    attribute,
    body_of,
    refusal,
    unsupported,
)
from reglament.registers.formats.open_psa.expressions import Expressions
from reglament.registers.formats.open_psa.names import Definition, members_of
from reglament.registers.formats.xml_tree import Element

MOST_EVENTS = 5000
# The level of each model's first factor.
_FIRST_LEVEL = {"MGL": 2, "alpha-factor": 1, "phi-factor": 1}
_MODELS = ("beta-factor", *_FIRST_LEVEL)
# Factors are published rounded.
_SUM_TOLERANCE = Decimal("0.01")


def joint_failures(group: Definition, expressions: Expressions) -> Iterator[tuple[tuple[str, ...], Row]]:
    """Each set of members, with the cells of its event: a member's whole law, and the set's share of it."""
    element, scope = group.element, group.scope
    members = [expressions.names.find(member, scope).identifier for member in members_of(element)]
    laws, factors = [], []
    for part in element.children:
        if part.tag == "distribution":
            laws += body_of(part)
        elif part.tag in ("factors", "factor"):
            factors += part.children if part.tag == "factors" else [part]
        elif part.tag not in ("members", *ANNOTATIONS):
            raise unsupported(part)
    if len(members) < 2 or len(laws) != 1 or not factors:
        raise refusal("incomplete_group", element, name=group.identifier)
    shares = _shares(group, len(members), _factors(group, len(members), factors, expressions))
    if sum(math.comb(len(members), size) for size in shares) > MOST_EVENTS:
        raise refusal("large_group", element, name=group.identifier, limit=MOST_EVENTS)
    law = expressions.law(laws[0], scope)
    law["total_probability"] = law.pop("probability", None)
    for size, share in shares.items():
        for failed in combinations(members, size):
            yield failed, {**law, "cause_share": str(share)}


def _factors(group: Definition, size: int, factors: list[Element], expressions: Expressions) -> list[Decimal]:
    """In the order of their levels, which go on from the model's first one without a gap."""
    if (model := attribute(group.element, "model")) not in _MODELS:
        raise refusal("group_model", group.element, model=model, known=_MODELS)
    first, found = _FIRST_LEVEL.get(model, size), dict[int, Decimal]()
    level = first - 1
    for factor in factors:
        if factor.tag != "factor":
            raise unsupported(factor)
        stated = factor.attributes.get("level", str(level + 1)).strip()
        level = int(stated) if stated.isdecimal() and len(stated) < 9 else 0
        value = expressions.number(body_of(factor)[0], group.scope)
        if not first <= level < first + len(factors) or level > size or level in found:
            raise refusal("factor_level", factor, first=first, last=size)
        if not 0 <= value <= 1:
            raise refusal("factor_value", factor, value=str(value))
        found[level] = value
    total = sum(found.values(), Decimal(0))
    if first == 1 and abs(total - 1) > _SUM_TOLERANCE:
        raise refusal("factor_sum", group.element, name=group.identifier, total=str(total))
    return [found[level] for level in sorted(found)]


def _shares(group: Definition, members: int, factors: list[Decimal]) -> dict[int, Decimal]:
    """By its size, one set's share of a member's probability. Tests are taken to be not staggered."""
    model, one = group.element.attributes["model"].strip(), Decimal(1)
    if model == "beta-factor":
        return {1: one - factors[0], members: factors[0]}
    if model == "phi-factor":
        return dict(enumerate(factors, 1))
    if model == "MGL":
        beyond = [*factors, Decimal(0)]
        of_size = [
            math.prod(factors[:index], start=one) * (1 - beyond[index]) for index in range(len(beyond))
        ]
    else:
        weighted = [size * alpha for size, alpha in enumerate(factors, 1)]
        of_size = [part / sum(weighted) for part in weighted]
    return {size: share / math.comb(members - 1, size - 1) for size, share in enumerate(of_size, 1)}
