"""The parameters and readings of one run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from reglament.compiler.scalars import broken_bound, parse_scalar, scalar_text
from reglament.diagnostics import Diagnostic, ReglamentError, error, nearest, warning
from reglament.language.numbers import has_decimal_comma
from reglament.model.definitions import Model, Parameter, Reading, Scalar
from reglament.model.report import COVER


@dataclass(frozen=True)
class Settings:
    # None for an optional parameter that is not set.
    parameters: dict[str, Scalar | None]
    readings: dict[str, str]
    # Parameters that were given another value than the regulation's own.
    overridden: tuple[str, ...] = ()
    # The lines of the title page that were filled in.
    cover: dict[str, str] = field(default_factory=dict)

    def value(self, definition: Parameter | Reading) -> Scalar | None:
        if isinstance(definition, Reading):
            return definition.options.names.index(self.readings[definition.name])
        return self.parameters[definition.name]

    def parameter_texts(self, model: Model) -> dict[str, str]:
        """The parameters that have a value, as `--set` takes them."""
        return {
            name: scalar_text(value, model.parameters[name].type)
            for name, value in self.parameters.items()
            if value is not None
        }

    def warnings(self, model: Model) -> Iterator[Diagnostic]:
        texts = self.parameter_texts(model)
        for name in self.overridden:
            own = model.parameters[name]
            original = scalar_text(own.value or 0, own.type)
            yield warning(
                "settings.overridden", name=name, value=texts[name], original=original, clause=own.clause
            )


def resolve_settings(
    model: Model, parameters: Mapping[str, object] | None = None, readings: Mapping[str, str] | None = None
) -> Settings:
    """Values may be text, as on a command line, or Python numbers and truth values."""
    problems: list[Diagnostic] = []
    given = {name: value for name, value in (parameters or {}).items() if value is not None}
    for code, names, known, common in (
        ("parameter", given, model.parameters, COVER),
        ("reading", readings or {}, model.readings, ()),
    ):
        problems += [
            error(
                f"settings.unknown_{code}",
                name=name,
                known=list(known) or "—",
                suggestion=nearest(name, [*known, *common]),
            )
            for name in names
            if name not in known and name not in common
        ]
    values = {name: _parameter(own, given, problems) for name, own in model.parameters.items()}
    options = {name: _option(own, readings or {}, problems) for name, own in model.readings.items()}
    if problems:
        raise ReglamentError(*problems)
    overridden = (
        name
        for name, own in model.parameters.items()
        if own.clause and own.value is not None and values[name] != own.value
    )
    # A ruleset may declare such a parameter itself, to give it a value.
    lines = {name: own for name, own in values.items() if isinstance(own, str)} | given
    cover = {name: text for name in COVER if (text := " ".join(str(lines.get(name, "")).split()))}
    return Settings(values, options, tuple(overridden), cover)


def _parameter(
    parameter: Parameter, given: Mapping[str, object], problems: list[Diagnostic]
) -> Scalar | None:
    name = parameter.name
    if name not in given:
        if parameter.value is None and not parameter.optional:
            problems.append(error("settings.required", name=name, label=parameter.title))
        return parameter.value
    text = str(given[name]).strip()
    value = parse_scalar(text, parameter.type)
    if value is None and has_decimal_comma(text) and parameter.type.numeric:
        problems.append(error("settings.decimal_comma", name=name, value=text))
    elif value is None:
        members = list(parameter.type.enum.names) if parameter.type.enum else []
        expected = members or parameter.type.describe()
        hint = nearest(text, members)
        problems.append(
            error("settings.bad_value", name=name, value=text, expected=expected, suggestion=hint)
        )
    elif isinstance(value, Fraction) and (bound := broken_bound(value, parameter.bounds, parameter.type)):
        problems.append(error("settings.bad_value", name=name, value=text, expected=bound))
    return value


def _option(reading: Reading, given: Mapping[str, str], problems: list[Diagnostic]) -> str:
    option, known = str(given.get(reading.name, reading.default)), reading.options.names
    if option not in known:
        hint = nearest(option, known)
        problems.append(
            error("settings.unknown_option", name=reading.name, value=option, known=known, suggestion=hint)
        )
    return option
