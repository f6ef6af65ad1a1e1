"""What the reader types into a plain cell, checked as a register's cell would be."""

from __future__ import annotations

from reglament.model.definitions import Input, Parameter, Reading
from reglament.model.types import Type
from reglament.report.live.formula import Formula
from reglament.report.live.ranges import Ranges

_YES, _NO = ("TRUE", "1", '"да"', '"yes"', '"true"'), ("FALSE", "0", '"нет"', '"no"', '"false"')


def type_of(setting: Parameter | Reading) -> Type:
    return setting.type if isinstance(setting, Parameter) else Type("enum", setting.options)


def accepted(ranges: Ranges, definition: Input | Parameter | Reading, type_: Type, own: str) -> Formula:
    """The value of the cell `own`, or a fault where the engine would refuse it."""
    if type_.enum:
        return ranges.typed_member(type_.enum, own)
    if type_.kind == "text":
        return Formula(f'({own}&"")')
    if type_.kind == "boolean":
        yes, no = (",".join(f"{own}={word}" for word in words) for words in (_YES, _NO))
        return Formula(f"IF(OR({yes}),TRUE,IF(OR({no}),FALSE,#NUM!))")
    assert not isinstance(definition, Reading)
    bounds, tests = definition.bounds, [f"{own}=INT({own})"] * (type_.kind != "number")
    for limit, sign in ((bounds.min, ">="), (bounds.max, "<="), (bounds.above, ">"), (bounds.below, "<")):
        tests += [] if limit is None else [f"{own}{sign}{ranges.literal(limit, type_)}"]
    if bounds.values:
        tests.append(f"OR({','.join(f'{own}={ranges.literal(one, type_)}' for one in bounds.values)})")
    checked = f"IF(AND({','.join(tests)}),{own},#NUM!)" if tests else own
    return Formula(f"IF(ISNUMBER({own}),{checked},#NUM!)")
