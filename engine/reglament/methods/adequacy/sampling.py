"""Random states, block by block. A block's numbers depend on the seed and on its place alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from reglament.methods.adequacy.batch import Batch
from reglament.methods.adequacy.system import System, generator
from reglament.methods.contract import Array

# Changing any of these changes which states a seed gives.
FIRST_BLOCK = 1 << 13
BLOCK_CELLS = 1 << 19
# A block is drawn in pieces that fit the processor's cache.
PIECE_STATES = 1 << 15


@dataclass(frozen=True)
class Block:
    number: int
    start: int
    size: int


@dataclass(frozen=True)
class Draws(Batch):
    """States in which some zone cannot stand alone. The others are healthy whatever the network does."""

    number: Array  # among all states, from 0
    hour: Array
    load: Array  # (states, zones), like the next two
    available: Array
    luck: Array  # uniform numbers for the outages of added units; no columns if there are none
    schemes: Array  # (states, schemes): those in force

    def __len__(self) -> int:
        return len(self.number)


def blocks(states: int, zones: int) -> Iterator[Block]:
    """The first blocks are small, so that a rough accuracy is not overshot by much."""
    largest = max(BLOCK_CELLS // zones, FIRST_BLOCK)
    number = start = 0
    while start < states:
        size = min(max(start // 2, FIRST_BLOCK), largest, states - start)
        yield Block(number, start, size)
        number, start = number + 1, start + size


def draw(system: System, block: Block, *, with_luck: bool) -> Draws:
    random, end = generator(system.seed, block.number), block.start + block.size
    starts = range(block.start, end, PIECE_STATES)
    draws = Draws.joined([_piece(system, random, start, min(PIECE_STATES, end - start)) for start in starts])
    # These come last, so that trying a variant leaves the states themselves as they were.
    return replace(draws, luck=random.random_sample((len(draws), system.zones))) if with_luck else draws


def _piece(system: System, random: np.random.RandomState, start: int, size: int) -> Draws:
    order = system.hour_order
    first = start % len(order)
    hours = np.tile(order, (first + size) // len(order) + 1)[first : first + size]
    load = system.load.take(hours, axis=1)
    if system.deviations.root.size:
        load += system.deviations.sample(random, hours)
        np.maximum(load, 0, out=load)
    available = system.capacity.take(hours, axis=1)
    dependent = np.zeros(size, bool)
    for zone, own in enumerate(available):
        if system.outages[zone].possible:
            own -= system.outages[zone].sample(random.random_sample(size), hours)
            np.maximum(own, 0, out=own)
        if system.firm[zone].any():
            own += system.firm[zone].take(hours)
        demand = load[zone]
        if system.export[zone].any():
            demand = demand + system.export[zone].take(hours)
            dependent |= demand < 0
        dependent |= own < demand
    rows = np.flatnonzero(dependent)
    rates = system.network.schemes.element_rates
    out = random.random_sample((len(rows), len(rates))) < rates
    schemes = system.network.schemes.in_force(out)
    return Draws(
        start + rows, hours[rows], load.T[rows], available.T[rows], np.zeros((len(rows), 0)), schemes
    )


def expected_states(system: System) -> Draws:
    """One state an hour, with the expected loads and nothing out."""
    hours = np.arange(len(system.hour_order))
    schemes = np.zeros((len(hours), len(system.network.schemes.names)), bool)
    return Draws(
        hours, hours, system.load.T, (system.capacity + system.firm).T, np.zeros((len(hours), 0)), schemes
    )
