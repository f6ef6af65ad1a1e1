"""What the names before a dot mean: the way from one entity to another."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice

from reglament.model.definitions import GLOBAL, Entity, Link
from reglament.model.tree import Hop, Route

_LONGEST_CHAIN = 6


class Routes:
    def __init__(self, entities: dict[str, Entity]) -> None:
        self.entities = entities
        self._below: dict[str, list[Link]] = {}
        for entity in entities.values():
            for link in entity.links.values():
                self._below.setdefault(link.target, []).append(link)
        self._found: dict[tuple[str, str], Route | None] = {}

    def follow(self, entity: str, name: str) -> Route | None:
        if (entity, name) not in self._found:
            self._found[entity, name] = self._search(entity, name)
        return self._found[entity, name]

    def names_from(self, entity: str) -> list[str]:
        names = [*(hop.name for hop in (*self._ups(entity), *self._downs(entity))), *self.entities]
        return [name for name in dict.fromkeys(names) if self.follow(entity, name)]

    def is_laid(self, hop: Hop) -> bool:
        """Whether the hop finds one row for each point of an axis."""
        target = self.entities[hop.target]
        return hop.many and target.axis is not None and hop.link == target.owner

    def _search(self, entity: str, name: str) -> Route | None:
        for hop in (*self._ups(entity), *self._downs(entity)):
            if hop.name == name:
                return (hop,)
        target = self.entities.get(name)
        if target is None or name == entity:
            return None
        if not target.key:
            return (Hop("single", name, name),)
        if entity == GLOBAL or not self.entities[entity].key or (target.axis and not target.owner):
            return (Hop("all", name, name),)
        ways = [
            route
            for hops in (self._ups, self._downs)
            for route in islice(self._chains(entity, name, hops), 2)
        ]
        return ways[0] if len(ways) == 1 else None

    def _ups(self, entity: str) -> list[Hop]:
        links = self.entities[entity].links.values() if entity != GLOBAL else ()
        return [Hop("up", link.name, link.target, link) for link in links]

    def _downs(self, entity: str) -> list[Hop]:
        links = self._below.get(entity, [])
        hops = []
        for link in links:
            sole = sum(other.source == link.source for other in links) == 1
            if link.back or (link.source != entity and (sole or link.name == entity)):
                hops.append(Hop("down", link.back or link.source, link.source, link))
        return hops

    def _chains(self, start: str, goal: str, hops: Callable[[str], list[Hop]]) -> Iterator[Route]:
        """Chains of hops that are called after their entities, breadth first."""
        routes: list[Route] = [()]
        for _ in range(_LONGEST_CHAIN):
            routes = [
                (*route, hop)
                for route in routes
                for hop in hops(route[-1].target if route else start)
                if hop.name == hop.target
            ]
            yield from (route for route in routes if route[-1].target == goal)
            # Two ways to one entity are enough to tell that a chain is not the only one.
            by_target: dict[str, list[Route]] = {}
            for route in routes:
                by_target.setdefault(route[-1].target, []).append(route)
            routes = [route for same in by_target.values() for route in same[:2]]
