"""Where the shipped rulesets, grammar, schemas and manual are: in the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

DOCS = _ROOT / "docs"
GRAMMAR = _ROOT / "grammar"
RULESETS = _ROOT / "rulesets"
SCHEMAS = _ROOT / "schemas"
MESSAGES = _PACKAGE / "messages"
