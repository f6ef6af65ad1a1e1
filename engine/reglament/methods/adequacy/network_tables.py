"""From the tables of a call to the network as it is, or as a variant makes it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from reglament.diagnostics import NO_TEXT
from reglament.methods.adequacy.arguments import chosen, column, columns, maybe, refusal, setting
from reglament.methods.adequacy.load_flow import COARSEST, IMBALANCE, Layout, last_place, spread
from reglament.methods.adequacy.network import Grid, Network, Schemes
from reglament.methods.contract import Array, Call, Problem

_SIDES = ("forward", "backward")
# No row of a variant's table belongs to it.
NO_VARIANT = -1
# A part of a transfer that rounded factors can leave on a link that is out, or miss across a cut.
SLIVER = 5 * COARSEST


def schemes_of(call: Call) -> Schemes:
    needs = np.zeros((call.sizes.get("scheme", 0), call.sizes.get("element", 0)), np.float32)
    needs[*columns(call, "outage", "scheme", "element")] = 1
    if not needs.any(axis=1).all():
        raise refusal("empty_scheme", "scheme", np.flatnonzero(~needs.any(axis=1)))
    within = needs @ needs.T == needs.sum(axis=1)
    if (twins := (within & within.T).sum(axis=1) > 1).any():
        raise refusal("twin_schemes", "scheme", np.flatnonzero(twins))
    covers = within & ~within.T & chosen(call, "nested_schemes", "largest")
    return Schemes(
        column(call, "scheme.name"), column(call, "element.rate"), needs, covers.astype(np.float32)
    )


def changes_network(call: Call, variant: int) -> bool:
    return any(
        (values == variant).any()
        for name, values in call.arguments.items()
        if name.startswith("variant_") and name.endswith(".variant")
    )


def network_of(call: Call, schemes: Schemes, problems: list[Problem], variant: int = NO_VARIANT) -> Network:
    start, end = columns(call, "link", "start", "end")
    if (start == end).any():
        raise refusal("loop", "link", np.flatnonzero(start == end))
    return _Reader(call, variant, Layout(call.sizes["zone"], start, end), problems).network(schemes)


@dataclass
class _Reader:
    call: Call
    variant: int
    layout: Layout
    problems: list[Problem]

    def network(self, schemes: Schemes) -> Network:
        live, links = self._exists("link"), len(self.layout.start)
        islands, meshed = self.layout.islands(live), self.layout.meshed(live)
        groups = np.zeros((self.call.sizes.get("group", 0), links))
        group, link, sign = columns(self.call, "member", "group", "link", "sign")
        np.add.at(groups, (group, link), sign)
        members = np.concatenate([np.eye(links), groups * self._exists("group")[:, None]]) * live
        capacity, scheme_capacity = map(
            np.dstack, zip(self._limits("link"), self._limits("group"), strict=True)
        )
        out = live & ~capacity[0, :, :links].any(axis=0)
        scheme_out = live & ~np.minimum(capacity, scheme_capacity)[:, :, :links].any(axis=1)
        grid = self._grid(live, meshed, out, scheme_out)
        before, factors = self._factors(live, meshed, grid)
        shift, given = self._scheme_shifts(before, factors)
        shift *= live[:, None]
        if grid:
            # A scheme with factors of its own keeps them.
            grid = replace(
                grid,
                scheme_reactance=grid.scheme_reactance * ~given[:, None],
                scheme_out=scheme_out & ~given[:, None],
            )
            if chosen(self.call, "combined_schemes", "added"):
                for scheme in np.flatnonzero(grid.changed_by):
                    shift[scheme] = grid.factors(np.array([scheme])) - factors
                grid = None
        network = Network(
            schemes, islands, members, members @ factors, capacity[0], scheme_capacity, members @ shift, grid
        )
        self._check_balance(islands, factors, shift)
        self._check_links_out(network, meshed)
        return self._mended(network, factors, shift, meshed)

    def _own(self, table: str, *names: str) -> list[Array]:
        """The columns of a variant's table, for this variant alone. Numbers that are not given are NaN."""
        rows = column(self.call, f"{table}.variant") == self.variant
        return [maybe(self.call, f"{table}.{name}")[rows] for name in names]

    def _exists(self, kind: str) -> Array:
        exists = ~column(self.call, f"{kind}.planned")
        exists[self._own(f"variant_{kind}", kind)[0]] = True
        return exists

    def _limits(self, kind: str) -> tuple[Array, Array]:
        """(1, 2, rows) for the normal scheme, and (schemes, 2, rows)."""
        call, normal = self.call, np.array([columns(self.call, kind, *_SIDES)], float)
        repair = np.full((call.sizes.get("scheme", 0), *normal.shape[1:]), np.inf)
        for side, name in enumerate(_SIDES):
            scheme, row = columns(call, f"scheme_{kind}", "scheme", kind)
            _put(repair[:, side], (scheme, row), maybe(call, f"scheme_{kind}.{name}"))
            row, added, new = self._own(f"variant_{kind}", kind, name, f"new_{name}")
            normal[:, side, row] += np.nan_to_num(added)
            repair[:, side, row] += np.nan_to_num(added)
            _put(normal[0, side], (row,), new)
            scheme, row, new = self._own(f"variant_scheme_{kind}", "scheme", kind, name)
            _put(repair[:, side], (scheme, row), new)
        return normal, repair

    def _grid(self, live: Array, meshed: Array, out: Array, scheme_out: Array) -> Grid | None:
        """None unless every link in a loop has a reactance. The others' do not matter."""
        reactance, by_scheme = maybe(self.call, "link.reactance"), np.zeros(scheme_out.shape)
        link, new = self._own("variant_link", "link", "reactance")
        _put(reactance, (link,), new)
        scheme, link = columns(self.call, "scheme_link", "scheme", "link")
        _put(by_scheme, (scheme, link), maybe(self.call, "scheme_link.reactance"))
        scheme, link, new = self._own("variant_scheme_link", "scheme", "link", "reactance")
        _put(by_scheme, (scheme, link), new)
        lacking = meshed & np.isnan(reactance)
        if lacking.any() and ((meshed & ~lacking).any() or by_scheme[:, meshed].any()):
            self._warn("some_reactances", "link", np.flatnonzero(lacking))
        if lacking.any() or not meshed.any():
            return None
        reactance = np.where(meshed, reactance, reactance[meshed].mean())
        return Grid(self.layout, live, reactance, out, by_scheme * meshed, scheme_out)

    def _factors(self, live: Array, meshed: Array, grid: Grid | None) -> tuple[Array, Array]:
        """The links' normal factors, without and with those that the variant gives."""
        factors = np.zeros((len(live), self.layout.zones))
        link, zone, value = columns(self.call, "factor", "link", "zone", "value")
        own_link, own_zone, own_value = self._own("variant_factor", "link", "zone", "value")
        if grid and not len(own_link) and self._changes_the_grid(grid):
            link, zone, value = link[:0], zone[:0], value[:0]
        factors[link, zone] = value
        lacking = live & ~np.isin(np.arange(len(live)), link)
        for radial in np.flatnonzero(lacking & ~meshed).tolist():
            factors[radial] = self.layout.radial(radial, live)
        lacking &= meshed
        if grid:
            computed = grid.factors(np.zeros(0, int))
            apart = spread(factors - computed, self.layout.islands(live)) > IMBALANCE
            if not len(own_link):
                self._warn("other_factors", "link", np.flatnonzero(apart & meshed & ~lacking))
            factors[lacking] = computed[lacking]
        elif len(unknown := np.setdiff1d(np.flatnonzero(lacking), own_link)):
            if self.variant == NO_VARIANT:
                raise refusal("no_factors", "link", unknown)
            name = column(self.call, "variant.name")[self.variant]
            raise refusal("no_variant_factors", "link", unknown, name=name)
        changed = factors.copy()
        changed[own_link, own_zone] = own_value
        return factors * live[:, None], changed * live[:, None]

    def _changes_the_grid(self, grid: Grid) -> bool:
        link, reactance = self._own("variant_link", "link", "reactance")
        was_out = ~np.any(columns(self.call, "link", *_SIDES), axis=0)
        new = column(self.call, "link.planned") | (was_out != grid.out)
        return bool((new[link] | ~np.isnan(reactance)).any())

    def _scheme_shifts(self, before: Array, factors: Array) -> tuple[Array, Array]:
        """(schemes, links, zones): how the given factors differ from the normal ones; and who has any."""
        shift = np.zeros((self.call.sizes.get("scheme", 0), *factors.shape))
        given, names = np.zeros(len(shift), bool), ("scheme", "link", "zone", "value")
        for normal, (scheme, link, zone, value) in (
            (before, columns(self.call, "scheme_factor", *names)),
            (factors, self._own("variant_scheme_factor", *names)),
        ):
            shift[scheme, link, zone], given[scheme] = value - normal[link, zone], True
        return shift, given

    def _warn(self, code: str, table: str, rows: Array, **arguments: object) -> None:
        if len(rows):
            arguments["variant"] = NO_TEXT
            self.problems.append(
                Problem(f"adequacy.{code}", "warning", table, tuple(rows.tolist()), arguments)
            )

    def _check_balance(self, islands: Array, factors: Array, shift: Array) -> None:
        if len(islands) > 1:
            apart = np.flatnonzero(islands[islands.sum(axis=1).argmax()] == 0)
            self._warn("islands", "zone", apart, count=len(islands))
        if len(unbalanced := self.layout.unbalanced(factors, islands)):
            self._warn("unbalanced", "zone", unbalanced)
        else:
            wrong = [own.any() and len(self.layout.unbalanced(factors + own, islands)) for own in shift]
            self._warn("unbalanced_change", "scheme", np.flatnonzero(wrong))

    def _check_links_out(self, network: Network, meshed: Array) -> None:
        """A limit of zero on a link of a loop that still has factors blocks the other ways too."""
        names = np.concatenate([column(self.call, "link.name"), column(self.call, "group.name")])
        in_loops, alone, together = (network.members[:, meshed] != 0).any(axis=1), [], []
        out = in_loops & ~network.capacity.any(axis=0)
        scheme_out = in_loops & ((network.scheme_capacity == 0) & (network.capacity > 0)).any(axis=1)

        def blocking(in_force: Array, limits: Array) -> Array:
            """Those of the limited flows that take a part of some transfer, but not the whole."""
            factors = network.factors_under(network.shifting(in_force[None]))[0, limits]
            parts = factors - factors[:, network.islands.argmax(axis=1)] @ network.islands
            return np.compress((np.abs(parts - np.round(parts)) > SLIVER).any(axis=1), np.flatnonzero(limits))

        each = np.eye(len(scheme_out), dtype=bool)
        if out.any():
            self._warn("link_out", "link", blocking(np.zeros(len(each), bool), out))
        for scheme in np.flatnonzero(scheme_out.any(axis=1)).tolist():
            links, needs = scheme_out[scheme], network.schemes.needs
            if len(stuck := blocking(network.schemes.in_force(needs[scheme][None])[0], links)):
                alone.append((scheme, stuck))
            else:
                moves = spread(network.scheme_shift[:, links], network.islands)
                others = np.flatnonzero((moves > SLIVER).any(axis=1) & ~each[scheme])
                pairs = network.schemes.in_force(np.maximum(needs[scheme], needs[others]))
                if any(len(blocking(pair, links)) for pair in pairs):
                    together.append((scheme, np.flatnonzero(links)))
        for code, found in (("link_out_in_scheme", alone), ("link_out_in_two_schemes", together)):
            if found:
                rows, links_out = zip(*found, strict=True)
                self._warn(
                    code, "scheme", np.array(rows), links=names[np.unique(np.hstack(links_out))].tolist()
                )

    def _mended(self, network: Network, factors: Array, shift: Array, meshed: Array) -> Network:
        """The network with what rounding did to its factors undone as far as it can be."""
        if "factor_precision" not in self.call.arguments:
            return network
        tables = [columns(self.call, table, "link", "value") for table in ("factor", "scheme_factor")]
        tables += [self._own(table, "link", "value") for table in ("variant_factor", "variant_scheme_factor")]
        step = setting(self.call, "factor_precision")
        if step is None:
            places = [last_place(value[meshed[link]]) for link, value in tables if meshed[link].any()]
            step = max((place for place in places if place < 1), default=0.0)
            precision = min(step, COARSEST)
        else:
            precision = step
        if not step or not meshed.any():
            return network
        normal, lawful = self.layout.unrounded(factors, network.islands, step)
        shifts = shift.copy()
        for scheme in np.flatnonzero(shift.any(axis=(1, 2))):
            own, fits = self.layout.unrounded(factors + shift[scheme], network.islands, step)
            shifts[scheme], lawful = own - normal, lawful and fits
        return replace(
            network,
            factors=network.members @ normal,
            scheme_shift=network.members @ shifts,
            precision=precision,
            noisy=not lawful,
            as_given=None if normal is factors and np.allclose(shifts, shift, 0, 1e-12) else network,
        )


def _put(target: Array, places: tuple[Array, ...], values: Array) -> None:
    """Set the cells whose value is given."""
    given = ~np.isnan(values)
    target[*(own[given] for own in places)] = values[given]
