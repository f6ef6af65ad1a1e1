"""Units of measurement, as rulesets write them and as people write them in headers.

A product binds tighter than a quotient, as in print: `RUB/kW*h` is `RUB/(kW*h)`.
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from reglament.diagnostics import Language


@dataclass(frozen=True)
class Unit:
    """`scale` times a product of powers of base units, which are sorted by name."""

    dimensions: tuple[tuple[str, Fraction], ...] = ()
    scale: Fraction = Fraction(1)

    def __mul__(self, other: Unit) -> Unit:
        powers = dict(self.dimensions)
        for name, power in other.dimensions:
            powers[name] = powers.get(name, Fraction(0)) + power
        kept = sorted((name, power) for name, power in powers.items() if power)
        return Unit(tuple(kept), self.scale * other.scale)

    def __truediv__(self, other: Unit) -> Unit:
        return self * other**-1

    def __pow__(self, power: int | Fraction) -> Unit:
        """The scale of a fractional power is exact only where the root is."""
        scale = self.scale**power
        dimensions = tuple((name, own * power) for name, own in self.dimensions if power)
        return Unit(dimensions, Fraction(f"{scale:.15g}") if isinstance(scale, float) else Fraction(scale))

    @property
    def dimensionless(self) -> bool:
        return not self.dimensions

    @property
    def known(self) -> bool:
        """False when some name in it is in no list here, and so is a dimension of its own."""
        return all(name in _BY_NAME for name, _ in self.dimensions)

    def factor_to(self, other: Unit) -> Fraction | None:
        """What brings a value in this unit to the other; None if they measure different things."""
        return self.scale / other.scale if self.dimensions == other.dimensions else None

    def __str__(self) -> str:
        """A spelling that `parse_unit` reads back, by a single name where there is one."""
        for name in _BY_NAME:
            if _named(name) == self:
                return name
        above = [_power(name, power) for name, power in self.dimensions if power > 0]
        below = [_power(name, -power) for name, power in self.dimensions if power < 0]
        above = [str(self.scale.numerator)] * (self.scale.numerator != 1 or not above) + above
        below = [str(self.scale.denominator)] * (self.scale.denominator != 1) + below
        divisor = f"({'*'.join(below)})" if len(below) > 1 else "".join(below)
        return "/".join(filter(None, ("*".join(above), divisor)))


ONE = Unit()
PERCENT = Unit(scale=Fraction(1, 100))

# The name; what it equals (nothing for a base unit); the Russian label; other spellings.
_UNITS = (
    (
        "1",
        "1",
        "",
        "о.е.|отн.ед.|ед.|доля|доли|доли ед.|доли единицы|долях|долях единицы|доля ед.|p.u.|pu|share",
    ),
    ("%", "1/100", "%", "percent|проц.|процент|процента|процентов|проценты|процентах"),
    ("pcs", "1", "шт.", "штук|штуки|раз|отказов|точек|piece|pieces"),
    ("point", "1", "балл", "балла|баллы|баллов|баллах|points|score"),
    ("thousand", "1000", "тыс.", "тысяч|тысячи|тысячах|thousands|ths"),
    ("million", "1000000", "млн", "миллионов|миллионах|millions|mln"),
    ("billion", "1000000000", "млрд", "миллиардов|миллиардах|billions|bn"),
    ("RUB", "", "руб.", "р.|₽|рубль|рубля|рубли|рублей|рублях|RUR|rouble|roubles|ruble|rubles"),
    ("kRUB", "1000*RUB", "тыс. руб.", "т.р.|т.руб."),
    ("MRUB", "1000000*RUB", "млн руб.", ""),
    ("kopeck", "RUB/100", "коп.", "копеек|kopecks"),
    ("USD", "", "долл. США", "$|долл."),
    ("EUR", "", "евро", "€"),
    ("h", "", "ч", "час|часа|часы|часов|часах|hr|hrs|hour|hours"),
    ("s", "h/3600", "с", "сек|секунд|секунды|sec|second|seconds"),
    ("ms", "s/1000", "мс", ""),
    ("min", "h/60", "мин", "минут|минуты|минутах|minute|minutes"),
    ("day", "24*h", "сут", "сутки|суток|сутках|дн.|день|дня|дни|дней|днях|d|days"),
    ("week", "168*h", "нед.", "недель|недели|weeks"),
    ("year", "8760*h", "год", "г.|гг.|года|годы|годах|лет|yr|years"),
    ("month", "year/12", "мес.", "месяц|месяца|месяцы|месяцев|месяцах|months"),
    ("kW", "", "кВт", ""),
    ("W", "kW/1000", "Вт", ""),
    ("MW", "1000*kW", "МВт", ""),
    ("GW", "1000*MW", "ГВт", ""),
    ("kWh", "kW*h", "кВт·ч", "кВтч"),
    ("MWh", "MW*h", "МВт·ч", "МВтч"),
    ("GWh", "GW*h", "ГВт·ч", "ГВтч"),
    ("J", "W*s", "Дж", ""),
    ("kJ", "1000*J", "кДж", ""),
    ("MJ", "1000*kJ", "МДж", ""),
    ("GJ", "1000*MJ", "ГДж", ""),
    ("Gcal", "1163*kWh", "Гкал", ""),
    ("Mcal", "Gcal/1000", "Мкал", ""),
    ("kcal", "Mcal/1000", "ккал", ""),
    ("kVA", "", "кВ·А", "кВА"),
    ("MVA", "1000*kVA", "МВ·А", "МВА"),
    ("kvar", "", "квар", ""),
    ("Mvar", "1000*kvar", "Мвар", ""),
    ("kV", "", "кВ", ""),
    ("V", "kV/1000", "В", ""),
    ("mV", "V/1000", "мВ", ""),
    ("uV", "mV/1000", "мкВ", "μV"),
    ("A", "", "А", ""),
    ("mA", "A/1000", "мА", ""),
    ("kA", "1000*A", "кА", ""),
    ("Ohm", "", "Ом", "Ω"),
    ("mOhm", "Ohm/1000", "мОм", ""),
    ("kOhm", "1000*Ohm", "кОм", ""),
    ("MOhm", "1000*kOhm", "МОм", ""),
    ("Hz", "1/s", "Гц", ""),
    ("m", "", "м", "метров|metre|metres|meter|meters"),
    ("um", "m/1000000", "мкм", "μm|micron"),
    ("mm", "m/1000", "мм", ""),
    ("cm", "m/100", "см", ""),
    ("km", "1000*m", "км", ""),
    ("l", "m^3/1000", "л", "L|litre|litres"),
    ("kg", "", "кг", ""),
    ("g", "kg/1000", "г", ""),
    ("mg", "g/1000", "мг", ""),
    ("t", "1000*kg", "т", "тонн|тонны|тоннах|tonne|tonnes"),
    ("tce", "", "т у.т.", "тут"),
    ("kgce", "tce/1000", "кг у.т.", ""),
    ("gce", "kgce/1000", "г у.т.", ""),
    ("Pa", "", "Па", ""),
    ("kPa", "1000*Pa", "кПа", ""),
    ("MPa", "1000*kPa", "МПа", ""),
    ("bar", "100*kPa", "бар", ""),
    ("atm", "101325*Pa", "атм", ""),
    ("°C", "", "°C", "°С|degC|град. C|град. С"),
    ("deg", "", "град.", "°|градусов|градусы|degree|degrees"),
    ("rpm", "1/min", "об/мин", ""),
    ("ppm", "1/1000000", "ppm", ""),
    ("dB", "", "дБ", ""),
    ("pC", "", "пКл", ""),
)
_BY_NAME = {name: (meaning, label) for name, meaning, label, _ in _UNITS}
# Milliwatts and megavolts are nobody's units here, but to swap milli and mega would be a silent guess.
_NOT_GUESSED = ("мВт", "mW", "мВтч", "mWh", "МВ", "MV")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_RAISED = {raised: plain for plain, raised in _SUPERSCRIPTS.items()}
_QUOTIENT = ("/", "в", "за", "на", "per")
_TOKEN = re.compile(r"\^\(-?\d+/\d+\)|\^-?\d+(?:\.\d+)?|\d+|[*/()%₽$€]|°?[^\W\d]\w*|[^\s.]")
_LONGEST_SPELLING = 3
_LARGEST_POWER = 12


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that a text spells; None if it is malformed. An empty text is a pure number."""
    if not text.strip():
        return ONE
    tokens = _tokens(text) if len(text) <= 80 else []
    tokens.reverse()
    try:
        unit = _quotient(tokens)
    except (IndexError, ValueError, ArithmeticError):
        return None
    return None if tokens else unit


def unit_label(unit: str, language: Language) -> str:
    """A ruleset's unit as a reader expects it: `RUB/(kW*h)` is «руб./(кВт·ч)». A pure number has no label."""
    unit = unit.strip()
    if unit in ("", "1"):
        return ""
    if unit == "year":
        return "лет" if language == "ru" else "years"
    if language == "ru":
        unit = re.sub(r"°?[^\W\d]\w*", lambda name: _russian(name[0]), unit)
    unit = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), unit)
    return re.sub(r"\s*\*\s*", "·", unit)


def usual_spelling(text: str) -> str:
    """A unit as a ruleset writes it: «руб. в год» is `RUB/year`. What cannot be respelt stays as it is."""
    text = text.strip()
    if text.isascii() or (unit := parse_unit(text)) is None:
        return text
    words = ("/" if token in _QUOTIENT else token for token in _tokens(text))
    usual = re.sub(r"\s*([*/^])\s*|(?<=\()\s|\s(?=\))", r"\1", " ".join(words)).replace(" ", "*")
    return usual if parse_unit(usual) == unit else text


def _russian(word: str) -> str:
    name = _name_of(word)
    return (name and _BY_NAME[name][1]) or word


def _power(name: str, power: Fraction) -> str:
    if power.denominator != 1:
        return f"{name}^({power})"
    return name if power == 1 else f"{name}^{power}"


def _split(text: str) -> list[str]:
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    text = re.sub(r"[·⋅∙•×]|(?<=[^\W\d])-(?=[^\W\d])", "*", unicodedata.normalize("NFKC", text))
    text = re.sub(r"\b([мm]|[мmсcкk][мm])([23])\b", r"\1^\2", re.sub(r"\s*\^\s*", "^", text))
    return _TOKEN.findall(text)


@cache
def _spellings() -> tuple[dict[str, str], dict[str, str | None]]:
    """Names by their exact spellings, and by those that stay unambiguous in any letter case."""
    exact: dict[str, str] = {}
    folded: dict[str, str | None] = {}
    for name, _, label, others in _UNITS:
        for spelling in filter(None, (name, label, *others.split("|"))):
            key = " ".join(_split(spelling))
            if exact.setdefault(key, name) == name and len(key) > 1:
                folded[key.casefold()] = name if folded.get(key.casefold(), name) == name else None
    return exact, folded


def _name_of(spelling: str) -> str | None:
    exact, folded = _spellings()
    return None if spelling in _NOT_GUESSED else exact.get(spelling) or folded.get(spelling.casefold())


def _tokens(text: str) -> list[str]:
    """Operators and names, with a spelling of several words (т у.т.) as one name."""
    words, tokens = _split(text), []
    # «(в %)» means in per cent, not per per cent.
    first = int(words[:1] == ["("])
    if len(words) > first + 1 and words[first] in ("в", "in"):
        del words[first]
    while words:
        for length in range(min(_LONGEST_SPELLING, len(words)), 0, -1):
            if name := _name_of(" ".join(words[:length])):
                break
        tokens.append(name or words[0])
        del words[:length]
    return tokens


def _quotient(tokens: list[str]) -> Unit:
    unit = ONE if tokens[-1] in _QUOTIENT else _product(tokens)
    while tokens and tokens[-1] in _QUOTIENT:
        tokens.pop()
        unit /= _product(tokens)
    return unit


def _product(tokens: list[str]) -> Unit:
    unit = _factor(tokens)
    while tokens and tokens[-1] not in (*_QUOTIENT, ")"):
        if tokens[-1] == "*":
            tokens.pop()
        unit *= _factor(tokens)
    return unit


def _factor(tokens: list[str]) -> Unit:
    token = tokens.pop()
    if token == "(":
        unit = _quotient(tokens)
        tokens.pop()
    elif token.isdecimal() and int(token):
        unit = Unit(scale=Fraction(token))
    elif token in _BY_NAME or token.lstrip("°")[:1].isalpha():
        unit = _named(token)
    else:
        raise ValueError(token)
    if tokens and tokens[-1].startswith("^"):
        power = Fraction(tokens.pop().strip("^()"))
        if abs(power) > _LARGEST_POWER or unit.scale.numerator * unit.scale.denominator > 10**100:
            raise ValueError(power)
        unit **= power
    return unit


def _named(name: str) -> Unit:
    meaning = _BY_NAME.get(name, ("", ""))[0]
    return (parse_unit(meaning) or ONE) if meaning else Unit(((name, Fraction(1)),))
