"""The language's built-in functions in those that Excel 2010 has, under their older names."""

from __future__ import annotations

from string import Formatter

from reglament.language.dates import FIRST_SERIAL
from reglament.report.live.formula import Formula
from reglament.report.live.grid import Grid


def _expm1(x: str) -> str:
    return f"IF(ABS({x})<0.001,{x}*(1+{x}/2*(1+{x}/3*(1+{x}/4*(1+{x}/5)))),EXP({x})-1)"


def _ln1p(x: str) -> str:
    return f"IF(ABS({x})<0.001,{x}*(1-{x}*(1/2-{x}*(1/3-{x}*(1/4-{x}/5)))),LN(1+{x}))"


def _years(start: str, end: str) -> str:
    years = f"(YEAR({end})-YEAR({start}))"
    return f"({years}-IF(EDATE({start},12*{years})>{end},1,0))"


def _day(serial: str) -> str:
    """Excel's calendar is wrong before March 1900, and ends with 9999."""
    return f"{serial}>={FIRST_SERIAL},{serial}<=2958465"


_Z, _LOG_Z = "(({a}-{b})/{c})", "((LN({a})-{b})/{c})"
_TAIL = "-({z}^2)/2-LN({z}*SQRT(2*PI()))+LN(1-1/{z}^2+3/{z}^4-15/{z}^6+105/{z}^8)"
_NORMAL, _LOGNORMAL, _QUANTILE = "{c}>0", "{a}>=0,{c}>0", "{a}>0,{a}<1,{c}>0"
_EXPONENTIAL, _WEIBULL, _WEAR = "{a}>=0,{b}>=0", "{a}>=0,{b}>0,{c}>0", "(-(({a}/{b})^{c}))"
_CALENDAR = "{a}*12+{b}>1900*12+2,{b}>=1,{b}<=12,{c}>=1,{c}<=31"
_COUNT = "{a}>=0,{a}<=1000000,{a}=INT({a})"
_BINOMIAL = _COUNT + ",{b}>=0,{b}<=1000000,{b}=INT({b}),{c}>=0,{c}<=1"

# The formula in a, b and c; the conditions of its domain; and `z`, where the formula repeats a part.
FUNCTIONS: dict[str, tuple[str, str, str]] = {
    "exp": ("EXP({a.text})", "", ""),
    "ln": ("LN({a.text})", "", ""),
    "lg": ("LOG10({a.text})", "", ""),
    "sqrt": ("SQRT({a.text})", "", ""),
    "expm1": (_expm1("{a}"), "", ""),
    "ln1p": (_ln1p("{a}"), "", ""),
    "gamma_function": ("IF(AND({a}>0,{a}=INT({a})),FACT({a}-1),EXP(GAMMALN({a})))", "", ""),
    "normal_cdf": ("NORMSDIST({z})", _NORMAL, _Z),
    "normal_survival": ("NORMSDIST(-{z})", _NORMAL, _Z),
    "normal_log_survival": (
        "IF({z}>30," + _TAIL + ",IF({z}<-4.5,-NORMSDIST({z})*(1+NORMSDIST({z})/2),LN(NORMSDIST(-{z}))))",
        _NORMAL,
        _Z,
    ),
    "normal_pdf": ("NORMDIST({a},{b},{c},FALSE)", _NORMAL, ""),
    "normal_quantile": ("({b}+{c}*NORMSINV({a}))", _QUANTILE, ""),
    "lognormal_cdf": ("IF({a}=0,0*{b},NORMSDIST(" + _LOG_Z + "))", _LOGNORMAL, ""),
    "lognormal_survival": ("IF({a}=0,1+0*{b},NORMSDIST(-" + _LOG_Z + "))", _LOGNORMAL, ""),
    "lognormal_pdf": ("IF({a}=0,0*{b},NORMDIST(LN({a}),{b},{c},FALSE)/{a})", _LOGNORMAL, ""),
    "lognormal_quantile": ("EXP({b}+{c}*NORMSINV({a}))", _QUANTILE, ""),
    "exponential_cdf": (f"(-{_expm1('{z}')})", _EXPONENTIAL, "(-{a}*{b})"),
    "exponential_survival": ("EXP(-{a}*{b})", _EXPONENTIAL, ""),
    "exponential_pdf": ("({b}*EXP(-{a}*{b}))", _EXPONENTIAL, ""),
    "exponential_quantile": (f"(-{_ln1p('{z}')}/{{b}})", "{a}>=0,{a}<1,{b}>0", "(-{a})"),
    "weibull_cdf": (f"(-{_expm1('{z}')})", _WEIBULL, _WEAR),
    "weibull_survival": ("EXP({z})", _WEIBULL, _WEAR),
    "weibull_pdf": ("({c}/{b}*IF({c}=1,1,({a}/{b})^({c}-1))*EXP({z}))", _WEIBULL, _WEAR),
    "weibull_quantile": (f"({{b}}*(-{_ln1p('{z}')})^(1/{{c}}))", _WEIBULL + ",{a}<1", "(-{a})"),
    "binomial_pmf": ("IF({a}>{b},0,BINOMDIST({a},{b},{c},FALSE))", _BINOMIAL, ""),
    "binomial_cdf": ("IF({a}>={b},1,BINOMDIST({a},{b},{c},TRUE))", _BINOMIAL, ""),
    "poisson_pmf": ("IF({b}=0,IF({a}=0,1,0),POISSON({a},{b},FALSE))", _COUNT + ",{b}>=0", ""),
    "poisson_cdf": ("IF({b}=0,1,POISSON({a},{b},TRUE))", _COUNT + ",{b}>=0", ""),
    "year_of": ("YEAR({a})", _day("{a}"), ""),
    "month_of": ("MONTH({a})", _day("{a}"), ""),
    "day_of": ("DAY({a})", _day("{a}"), ""),
    "date_of": ("IF(DAY({z})={c},{z},#NUM!)", _CALENDAR, "DATE({a},{b},{c})"),
    "days_between": ("({b}-{a})", "", ""),
    "years_between": (
        f"IF({{b}}<{{a}},-{_years('{b}', '{a}')},{_years('{a}', '{b}')})", f"{_day('{a}')},{_day('{b}')}", ""
    ),
    "add_days": ("({a}+{b})", "", ""),
    "add_months": ("{z}", f"{_day('{a}')},{_day('{z}')}", "EDATE({a},{b})"),
    "add_years": ("{z}", f"{_day('{a}')},{_day('{z}')}", "EDATE({a},12*{b})"),
    # A date as text.
    "iso": ('(TEXT(YEAR({a}),"0000")&"-"&TEXT(MONTH({a}),"00")&"-"&TEXT(DAY({a}),"00"))', _day("{a}"), ""),
}  # fmt: skip
_USES = {
    name: [field[0] for _, field, _, _ in Formatter().parse("".join(parts)) if field]
    for name, parts in FUNCTIONS.items()
}


def applied(grid: Grid, name: str, arguments: list[Formula]) -> Formula:
    formula, domain, repeated = FUNCTIONS[name]
    terms = {
        own: grid.shared(term) if _USES[name].count(own) > 1 else term
        for own, term in zip("abc", arguments, strict=False)
    }
    if repeated:
        terms["z"] = Formula(repeated.format(**terms))
        terms["z"] = grid.shared(terms["z"], 12) if _USES[name].count("z") > 1 else terms["z"]
    return Formula((f"IF(AND({domain}),{formula},#NUM!)" if domain else formula).format(**terms))
