"""Random states, block by block. A block's numbers depend on the seed and on its place alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields

import numpy as np

from reglament.methods.adequacy.system import System, generator
from reglament.methods.contract import Array

# Changing any of these changes which states a seed gives.
FIRST_BLOCK = 1 << 13
LARGEST_BLOCK = 1 << 17
BLOCK_CELLS = 1 << 19


@dataclass(frozen=True)
class Block:
    number: int
    start: int
    size: int


@dataclass(frozen=True)
class Draws:
    """States in which some zone cannot stand alone. The others are healthy whatever the network does."""

    number: Array  # among all states, from 0
    hour: Array
    load: Array  # (states, zones), like the next two
    available: Array
    luck: Array  # uniform numbers for the outages of added units; no columns if there are none
    schemes: Array  # (states, schemes): those in force

    def __len__(self) -> int:
        return len(self.number)

    def take(self, rows: Array) -> Draws:
        return Draws(*(getattr(self, field.name).take(rows, axis=0) for field in fields(self)))

    @classmethod
    def joined(cls, parts: list[Draws]) -> Draws:
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))


def blocks(states: int, zones: int) -> Iterator[Block]:
    """The first blocks are small, so that a rough accuracy is not overshot by much."""
    largest = min(max(BLOCK_CELLS // zones, FIRST_BLOCK), LARGEST_BLOCK)
    number = start = 0
    while start < states:
        size = min(max(start // 2, FIRST_BLOCK), largest, states - start)
        yield Block(number, start, size)
        number, start = number + 1, start + size


def draw(system: System, block: Block, *, with_luck: bool) -> Draws:
    random, order = generator(system.seed, block.number), system.hour_order
    first = block.start % len(order)
    hours = np.tile(order, (first + block.size) // len(order) + 1)[first : first + block.size]
    load = system.load.take(hours, axis=1)
    if system.deviations.root.size:
        load += system.deviations.sample(random, hours)
        np.maximum(load, 0, out=load)
    available = system.capacity.take(hours, axis=1)
    dependent = np.zeros(block.size, bool)
    for zone, own in enumerate(available):
        if system.outages[zone].sizes.any():
            own -= system.outages[zone].sample(random.random(block.size))
            np.maximum(own, 0, out=own)
        if system.firm[zone].any():
            own += system.firm[zone].take(hours)
        demand = load[zone]
        if system.export[zone].any():
            demand = demand + system.export[zone].take(hours)
            dependent |= demand < 0
        dependent |= own < demand
    rows = np.flatnonzero(dependent)
    rates = system.network.element_rates
    out = random.random((len(rows), len(rates))) < rates
    # These come last, so that trying a variant leaves the states themselves as they were.
    luck = random.random((len(rows), system.zones if with_luck else 0))
    schemes = system.network.schemes_in_force(out)
    return Draws(block.start + rows, hours[rows], load.T[rows], available.T[rows], luck, schemes)


def expected_states(system: System) -> Draws:
    """One state an hour, with the expected loads and nothing out."""
    hours = np.arange(len(system.hour_order))
    schemes = np.zeros((len(hours), len(system.scheme_names)), bool)
    return Draws(
        hours, hours, system.load.T, (system.capacity + system.firm).T, np.zeros((len(hours), 0)), schemes
    )
