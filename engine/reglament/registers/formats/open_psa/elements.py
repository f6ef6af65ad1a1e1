"""The parts of one element of a model, and refusals that name its place."""

from __future__ import annotations

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.formats.xml_tree import Element

ANNOTATIONS = ("label", "attributes")
TRUTH = {"true": "true", "1": "true", "false": "false", "0": "false"}

Row = dict[str, str | int | None]


def refusal(
    code: str, element: Element, suggestion: str | None = None, **arguments: object
) -> ReglamentError:
    place = Place(element.file, element.line, element.offset)
    return ReglamentError(error(f"open_psa.{code}", place, suggestion=suggestion, **arguments))


def unsupported(element: Element) -> ReglamentError:
    return refusal("unsupported", element, tag=element.tag)


def attribute(element: Element, name: str) -> str:
    if not (value := element.attributes.get(name, "").strip()):
        raise refusal("no_attribute", element, tag=element.tag, name=name)
    return value


def refuse_content(leaf: Element) -> None:
    """A value written inside a reference or a constant would otherwise be lost."""
    if leaf.children:
        raise unsupported(leaf.children[0])


def body_of(element: Element, *, optional: bool = False) -> list[Element]:
    body = [child for child in element.children if child.tag not in ANNOTATIONS]
    if len(body) > 1 or not (body or optional):
        raise refusal("arguments", element, tag=element.tag, expected=1, found=len(body))
    return body


def arguments_of(element: Element, expected: int) -> list[Element]:
    if (found := len(element.children)) != expected:
        raise refusal("arguments", element, tag=element.tag, expected=expected, found=found)
    return element.children


def truth(constant: Element) -> str:
    if constant.tag not in ("constant", "bool"):
        raise unsupported(constant)
    refuse_content(constant)
    if (value := attribute(constant, "value")) not in TRUTH:
        raise refusal("not_truth", constant, value=value)
    return TRUTH[value]


def label_of(element: Element) -> str | None:
    labels = (" ".join("".join(child.text).split()) for child in element.children if child.tag == "label")
    return next(labels, None) or None
