"""The hydro standard by brute force, sharing nothing with the ruleset.

Curves are divided as printed, at 80 digits. Ages are found by counting, a node's risk by listing every set of
failures, the printed grouping by trying every set of nodes in every year, and the plan by living through the
years of every schedule.
"""

from dataclasses import dataclass
from functools import cache
from itertools import combinations, count, product
from math import prod

import mpmath

YEARS = range(1, 61)
DISMANTLED = {"runner", "water_passage", "guide_apparatus", "turbine_cover", "turbine_bearing"}
# The criteria that foretell the same typical failure as another.
SAME_FAILURE = {"thrust_supports": "thrust_segments", "liner_wear": "shaft_runout"}
precise = mpmath.workdps(80)


def life_curve(age, mean, deviation):
    return mpmath.ncdf((mpmath.mpf(mean) - age) / deviation)


def infant_mortality(lives):
    shortest, mean, _ = lives
    return mpmath.ncdf(-mpmath.mpf(mean) / (mean - shortest))


def early_curve(age, lives):
    shortest, mean, _ = lives
    share = mpmath.mpf({1: 6, 2: 3, 3: 1}.get(age, 0)) / 10
    return life_curve(age, mean, mean - shortest) + share * infant_mortality(lives) if age else 1


@cache
@precise
def pof(age, lives, curve, divisor):
    shortest, mean, longest = lives
    deviation = (longest - shortest) / 2

    def yearly(f):
        before, after = f(age - 1), f(age)
        return float(min((before - after) / (before if divisor == "previous" else after), 1))

    if curve == "simple":
        return yearly(lambda t: life_curve(t, mean, deviation))
    late = 0 if age < mean - deviation / 2 else min((age - (mean - deviation / 2)) / deviation, 1)
    early_pof = yearly(lambda t: early_curve(t, lives))
    return (1 - late) * early_pof + late * yearly(lambda t: life_curve(t, mean, longest - mean))


@cache
@precise
def first_age(score, lives, curve):
    shortest, mean, longest = lives

    def failed(age):
        if curve == "simple":
            return 1 - life_curve(age, mean, (longest - shortest) / 2)
        return 1 - early_curve(age, lives) - infant_mortality(lives)

    bound = mpmath.mpf({3: 0, 2: 2, 1: 4, 0: 5}[score]) / 10
    return next(age for age in count() if score == 3 or failed(age) >= bound)


def lives_of(criterion):
    return criterion["life_min"], criterion["life_norm"], criterion["life_max"]


@dataclass
class Asset:
    """A node or a unit: its risks by age when new and by year as it stands, and what follows from them."""

    new_risk: dict
    risk: dict
    life: int
    eac: float
    year: int | None


@dataclass
class Standard:
    rate: float
    curve: str
    readings: dict

    def reads(self, name, option):
        return self.readings.get(name) == option

    def effective_age(self, criterion):
        score, lives = criterion["score"], lives_of(criterion)
        start = first_age(score, lives, self.curve)
        ages = range(start, first_age(score - 1, lives, self.curve) if score else 1000) or [start]
        return min(ages, key=lambda age: abs(age - (criterion["age"] or 0)))

    def node_risk(self, criteria, ages):
        divisor = self.readings.get("pof_divisor")
        chances = [pof(age, lives_of(c), self.curve, divisor) for c, age in zip(criteria, ages, strict=True)]
        losses = [criterion["failure_cost"] for criterion in criteria]
        if self.reads("shared_failure", "once"):
            rising = sorted(zip(criteria, chances, losses, strict=True), key=lambda row: row[1] * row[2])
            worst = {SAME_FAILURE.get(c["criterion"], c["criterion"]): rest for c, *rest in rising}
            chances, losses = zip(*worst.values(), strict=True)
        if self.reads("several_failures", "risk") and len(chances) > 1:
            losses = [chance * loss for chance, loss in zip(chances, losses, strict=True)]
        return sum(
            prod(chance if fails else 1 - chance for chance, fails in zip(chances, outcome, strict=True))
            * max(loss * fails for loss, fails in zip(losses, outcome, strict=True))
            for outcome in product((0, 1), repeat=len(chances))
        )

    def present(self, amounts):
        return sum(amount / (1 + self.rate) ** year for year, amount in amounts.items())

    def asset(self, investment, new_risk, risk, normative, gain=0):
        def annual_cost(life):
            cycle = range(1, life + 1)
            divisors = {"normative_life": normative, "cycle_length": life}
            divisor = divisors.get(self.readings.get("eac_divisor"), self.present(dict.fromkeys(cycle, 1)))
            return (investment + self.present({age: new_risk[age] for age in cycle})) / divisor

        # Costs that agree to 12 digits are equal, and the shortest such life is taken.
        life = min(YEARS, key=lambda life: float(f"{annual_cost(life):.11e}"))
        eac = annual_cost(life)
        return Asset(new_risk, risk, life, eac, next((n for n in YEARS if risk[n] > eac - gain), None))

    def node(self, node, criteria):
        ages = [self.effective_age(criterion) for criterion in criteria]
        return self.asset(
            node["replacement_cost"],
            {age: self.node_risk(criteria, [age] * len(ages)) for age in YEARS},
            {n: self.node_risk(criteria, [age + n for age in ages]) for n in YEARS},
            min(criterion["life_norm"] for criterion in criteria),
        )

    def groupings(self, unit, nodes, assets):
        """Each set of nodes as (discounted net cost, year, kinds)."""
        kinds = [kind for kind in nodes if kind in DISMANTLED]
        if self.reads("group_members", "due"):
            kinds = [kind for kind in kinds if assets[kind].year]
        for size in range(2, len(kinds) + 1):
            for group in combinations(kinds, size):
                costs = {n: sum(abs(assets[k].risk[n] - assets[k].eac) for k in group) for n in YEARS}
                year = min(YEARS, key=lambda n, costs=costs: float(f"{costs[n]:.11e}"))
                *shorter, longest = sorted(nodes[kind]["replacement_days"] for kind in group)
                days = longest if self.reads("downtime_saved", "longest") else sum(shorter)
                saved = (size - 1) * unit["dismantling_cost"] + days * unit["downtime_cost"]
                yield self.present({year: costs[year] - saved}), year, group

    def live(self, asset, first_year, period):
        """Each year as (year, whether it is replaced, whether it is new, its risk)."""
        age = None
        for year in range(1, period + 1):
            replaced = year == first_year or (age == asset.life and not self.reads("later_cycles", "once"))
            age = 1 if replaced else age and age + 1
            yield year, replaced, bool(age), asset.new_risk[age] if age else asset.risk[year]

    def savings(self, unit, nodes, assets, years):
        """Against the base option, by year, with each node of `years` first replaced then."""
        period = unit["normative_life"]
        saved, dismantled = dict.fromkeys(range(1, period + 1), 0), {}
        for kind, first_year in years.items():
            node = nodes[kind]
            for year, replaced, _, risk in self.live(assets[kind], first_year, period):
                saved[year] += assets[kind].risk[year] - risk - replaced * node["replacement_cost"]
                if replaced and kind in DISMANTLED:
                    dismantled.setdefault(year, []).append(node["replacement_days"])
                elif replaced:
                    saved[year] -= node["replacement_days"] * unit["downtime_cost"]
        for year, days in dismantled.items():
            saved[year] -= unit["dismantling_cost"] + max(days) * unit["downtime_cost"]
        return saved

    def schedules(self, unit, assets, forced, groups):
        """Every set of nodes in their own years, with each group or none, as (years, whether grouped)."""
        period = unit["normative_life"]
        for _, year, group in [(0, None, ()), *groups]:
            joint = dict.fromkeys(group, 1 if set(group) & set(forced) else year)
            if all(year <= period for year in joint.values()):
                free = [k for k in assets if k not in joint | forced and (assets[k].year or 61) <= period]
                for size in range(len(free) + 1):
                    for chosen in combinations(free, size):
                        yield {kind: assets[kind].year for kind in chosen} | joint | forced, bool(group)

    def replacements(self, unit, whole, gain, waiting, unfit):
        """Each year open to the whole unit, with its NPV. `waiting` is what is saved until then."""
        period = unit["normative_life"]
        outlay = unit["replacement_cost"] + unit["replacement_days"] * unit["downtime_cost"]
        timely = [whole.year] * (not unfit or (whole.year or 61) <= period)
        for first_year in timely + [1] * unfit:
            saved = {
                year: whole.risk[year] - risk + gain - replaced * outlay if new else waiting[year]
                for year, replaced, new, risk in self.live(whole, first_year, period)
            }
            yield self.present(saved), first_year

    def unit(self, unit, nodes, criteria):
        """The results of a unit, and of its nodes by kind. Years count from the assessment."""
        assets = {kind: self.node(node, criteria[kind]) for kind, node in nodes.items()}
        forced = {kind: 1 for kind in nodes if any(row["score"] == 0 for row in criteria[kind])}
        groups = list(self.groupings(unit, nodes, assets))
        valued = [
            (self.present(self.savings(unit, nodes, assets, years)), years, grouped)
            for years, grouped in self.schedules(unit, assets, forced, groups)
        ]
        rebuilt, years, _ = max(valued, key=lambda found: found[0])
        gain, period = (
            unit["extra_income"] + unit["operating_saving"] - unit["extra_cost"],
            unit["normative_life"],
        )
        whole = self.asset(
            unit["replacement_cost"],
            {age: sum(asset.new_risk[age] for asset in assets.values()) for age in YEARS},
            {n: sum(asset.risk[n] for asset in assets.values()) for n in YEARS},
            period,
            gain * self.reads("upgrade_effect", "year_too"),
        )
        waiting = self.savings(unit, nodes, assets, forced)
        replaced, year = max(self.replacements(unit, whole, gain, waiting, bool(forced)), key=lambda r: r[0])
        npv = ({} if forced else {"base": 0}) | {"reconstruction": rebuilt, "replacement": replaced}
        option = max(npv, key=npv.get)
        plans = {"base": {}, "reconstruction": years, "replacement": dict.fromkeys(nodes, year) | forced}
        of_unit = {
            "printed_group_year": min([(0, None), *groups], key=lambda group: group[0])[1],
            "group_saving": rebuilt - max(value for value, _, grouped in valued if not grouped),
            "optimal_life": whole.life,
            "eac_min": whole.eac,
            "replace_year": whole.year,
            "npv_reconstruction": rebuilt,
            "npv_replacement": replaced,
            "recommended_option": option,
            "plan_npv": npv[option],
            "plan_year": min(plans[option].values(), default=None),
        }
        of_nodes = {
            kind: {
                "optimal_life": asset.life,
                "eac_min": asset.eac,
                "replace_year": asset.year,
                "plan_year": plans[option].get(kind),
            }
            for kind, asset in assets.items()
        }
        return of_unit, of_nodes
