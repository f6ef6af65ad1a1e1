"""Keeps the list of published revisions, rulesets/published/. It only ever grows.

python tools/revisions.py open
    before changing shipped rulesets: their content passes as a working revision until it is recorded
python tools/revisions.py record --moves ID@EDITION "что изменилось" "what moves" ...
    records every shipped edition whose content is not its latest revision, and closes the list
"""

from __future__ import annotations

import argparse
import json
from typing import Any

from reglament.loading.edition import Edition, load_edition
from reglament.loading.hashing import axis_order, content_hash
from reglament.loading.revisions import LIST, PUBLISHED, fingerprints, published_revisions, read_list
from reglament.loading.shipped import shipped_editions
from reglament.version import __version__


def add_revision(listed: dict[str, Any], edition: Edition, release: str, ru: str, en: str) -> None:
    revisions = listed["editions"].setdefault(edition.reference, [])
    revisions.append(
        {
            "release": release,
            "content_hash": content_hash(edition),
            "axes": axis_order(edition),
            "moves": {"ru": ru, "en": en},
        }
    )
    write(f"{edition.reference}.{len(revisions)}.json", fingerprints(edition), 0)


def write(name: str, content: object, indent: int) -> None:
    (PUBLISHED / name).write_bytes(json.dumps(content, ensure_ascii=False, indent=indent).encode() + b"\n")


def unrecorded() -> dict[str, Edition]:
    published = published_revisions()
    editions = {name: load_edition(folder) for name, folder in shipped_editions().items()}
    return {
        name: own
        for name, own in editions.items()
        if name not in published or not published[name][-1].holds(own)
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", choices=("open", "record"))
    parser.add_argument("--moves", nargs=3, action="append", default=[], metavar=("ID@EDITION", "RU", "EN"))
    arguments, listed = parser.parse_args(), read_list()
    if arguments.action == "record":
        lines, changed = {name: words for name, *words in arguments.moves}, unrecorded()
        if lines.keys() != changed.keys():
            parser.error(
                f"give --moves for just the editions that have changed: {', '.join(changed) or 'none'}"
            )
        for name, edition in changed.items():
            add_revision(listed, edition, __version__, *lines[name])
    write(LIST, listed | {"open": arguments.action == "open"}, 1)


if __name__ == "__main__":
    main()
