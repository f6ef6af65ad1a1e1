"""Calls of methods: the ruleset's entities, axes and formulas against a kernel's signature."""

from __future__ import annotations

from typing import TYPE_CHECKING

from reglament.compiler.draft import PLAIN_TYPES, Draft, described
from reglament.compiler.scope import Scope
from reglament.language import syntax
from reglament.loading.nodes import YamlMap, place_of
from reglament.methods import method_names, signature_of
from reglament.methods.contract import Port, Signature
from reglament.model.definitions import GLOBAL, Link, MethodCall, Rule
from reglament.model.tree import Constant, Expr, MethodOutput
from reglament.model.types import NONE, TEXT

if TYPE_CHECKING:
    from reglament.compiler.formulas import Compiler


def _kernel_names(signature: Signature) -> tuple[list[str], list[str]]:
    ports = signature.arguments | signature.outputs
    ports_and_outputs = [*signature.arguments.items(), *signature.outputs.items()]
    tables = [name.partition(".")[0] for name in ports if "." in name]
    tables += [port.to for _, port in ports_and_outputs if port.to]
    tables += [*signature.produces, *filter(None, signature.produces.values())]
    return tables, [axis for _, port in ports_and_outputs for axis in port.axes]


def declare_methods(draft: Draft) -> None:
    model = draft.model
    for name, entry in draft.entries("methods"):
        method = entry["method"]
        problems_before = len(draft.problems)
        if method not in method_names():
            draft.unknown("model.unknown_method", place_of(method), method, method_names())
        else:
            signature = signature_of(method)
            call = MethodCall(
                **described(name, entry), method=str(method), signature=signature, tables={}, axes={}
            )
            _bind(draft, call, entry.get("for", YamlMap()))
            model.methods[call.name] = call
        if len(draft.problems) > problems_before:
            draft.broken.add(("methods", name))
            model.methods.pop(name, None)
    for entity in model.entities.values():
        if entity.produced_by:
            _check_produced(draft, entity.name, entity.produced_by)


def _bind(draft: Draft, call: MethodCall, bindings: YamlMap) -> None:
    model = draft.model
    tables, axes = _kernel_names(call.signature)
    for own, bound in bindings.items():
        if own in tables and bound in model.entities:
            call.tables[str(own)] = str(bound)
            if (own in call.signature.produces) != (model.entities[bound].produced_by == call.name):
                draft.complain("model.not_produced", place_of(bound), name=bound, call=call.name)
        elif own in axes and bound in model.axes:
            call.axes[str(own)] = str(bound)
        elif own in tables:
            draft.unknown("model.unknown_entity", place_of(bound), bound, model.entities)
        elif own in axes:
            draft.unknown("model.unknown_axis", place_of(bound), bound, model.axes)
        else:
            draft.unknown("model.unknown_port", place_of(own), own, [*tables, *axes], method=call.method)


def _check_produced(draft: Draft, name: str, producer: str) -> None:
    """A produced entity's key is its parent's key and a number. Its links are those that the method makes."""
    model = draft.model
    entity, call = model.entities[name], model.methods.get(producer)
    if call is None:
        draft.unknown("model.unknown_method", place_of(producer), producer, model.methods)
        return
    parents = [call.signature.produces.get(table) for table, bound in call.tables.items() if bound == name]
    parent = model.entities.get(call.tables.get(parents[0] or "", "")) if parents else None
    links = [(link.target, link.columns) for link in entity.links.values()]
    expected = [(parent.name, entity.key[:-1])] if parent and parent.key else []
    named = [call.signature.refers.get(table) for table, bound in call.tables.items() if bound == name]
    if named and named[0]:
        target = call.tables.get(named[0], named[0])
        if [link[0] for link in links[len(expected) :]] != [target]:
            draft.complain("produced.needs_link", entity.place, name=name, call=call.name, target=target)
        links = links[: len(expected)]
    if not parents or not entity.key or links != expected or (not links and len(entity.key) > 1):
        draft.complain("model.bad_produced", entity.place, name=name, call=call.name)


def is_bound(draft: Draft, call: MethodCall, name: str, port: Port, place_name: object) -> bool:
    tables = [*([name.partition(".")[0]] if "." in name else []), *filter(None, [port.to])]
    unbound = [*(table for table in tables if table not in call.tables)]
    unbound += [axis for axis in port.axes if axis not in call.axes]
    if unbound:
        place = place_of(place_name) if place_of(place_name).line else call.place
        draft.complain("model.unbound", place, name=unbound[0], call=call.name)
    return not unbound


def check_arguments(compiler: Compiler, call: MethodCall, entry: YamlMap) -> None:
    draft, ports = compiler.draft, call.signature.arguments
    given = entry.get("with", {})
    for table, entity in call.tables.items():
        if table not in call.signature.produces:
            compiler.need_rows(entity, call.place)
    for axis in call.axes.values():
        compiler.need(compiler.model.axes[axis], call.place)
    for name, port in ports.items():
        if name not in given and not port.optional:
            draft.complain("schema.required", call.place, name=name)
    for name, text in given.items():
        if name in call.signature.questions:
            continue
        if name not in ports:
            known = [*ports, *call.signature.questions]
            draft.unknown("model.unknown_port", place_of(name), name, known, method=call.method)
        elif is_bound(draft, call, name, ports[name], name):
            check = _link_argument if ports[name].type == "link" else value_argument
            if argument := check(compiler, call, name, ports[name], text):
                call.arguments[str(name)] = argument


def _link_argument(compiler: Compiler, call: MethodCall, name: str, port: Port, text: str) -> Link | None:
    source, target = call.entity_of(name), call.tables[port.to]
    entities = compiler.model.entities
    if not entities[target].key and text == target:
        return Link(target, source, target, ())
    links = {link.name: link for link in entities[source].links.values() if link.target == target}
    if text not in links:
        compiler.draft.unknown("model.unknown_link", place_of(text), text, links, entity=source)
    return links.get(text)


def value_argument(compiler: Compiler, call: MethodCall, name: str, port: Port, text: str) -> Expr:
    scope = Scope(compiler, call.entity_of(name))
    expr = Constant(TEXT, str(text)) if text in port.choices else compiler.formula(text, scope)
    if port.type not in ("choice", "text") or not expr.type.enum:
        expr = scope.fit(expr, PLAIN_TYPES.get("number" if port.type == "integer" else port.type, TEXT))
    offered = expr.type.enum.names if expr.type.enum else [expr.value] if isinstance(expr, Constant) else []
    for choice in offered if port.choices and expr.type != NONE else ():
        if choice not in port.choices:
            compiler.draft.complain("schema.choice", place_of(text), value=choice, options=list(port.choices))
    if extra := expr.axes - {call.axes[axis] for axis in port.axes}:
        compiler.draft.complain("model.varies", place_of(text), axis=sorted(extra))
    return expr


def output_of(call: MethodCall, name: str, entity: str, node: syntax.Node, scope: Scope) -> Rule | None:
    """The hidden rule for `<call>.<name>` as the entity sees it."""
    visible = {
        port.rpartition(".")[2]: port
        for port in sorted(call.signature.outputs, key=lambda port: "." in port)
        if "." not in port or call.tables.get(port.partition(".")[0]) == entity
    }
    if name not in visible:
        scope.unknown("model.unknown_output", node, name, list(visible), call=call.name, entity=entity)
        return None
    port_name = visible[name]
    port = call.signature.outputs[port_name]
    if port_name not in call.outputs and is_bound(scope.compiler.draft, call, port_name, port, None):
        call.outputs[port_name] = output = Rule(
            name=f"{call.name}.{name}",
            entity=entity if "." in port_name else GLOBAL,
            type=PLAIN_TYPES.get(port.type, TEXT),
            label=call.label or call.signature.title,
            clause=call.clause,
            place=call.place,
        )
        output.expr = MethodOutput(output.type, call, port_name)
    return call.outputs.get(port_name)
