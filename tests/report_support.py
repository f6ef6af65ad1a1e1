"""Runs of the invented pump ruleset, and what their documents hold."""

import shutil
from html.parser import HTMLParser
from pathlib import Path

import yaml

import reglament
from reglament.report.summary import summary_text
from support import frames

RULESET = Path(__file__).parent / "report" / "pumps"
EXAMPLE = RULESET / "example"
PUMPS = "pump_id,station_id,duty,rate,cost;"


def ruleset_with(folder, *blocks, **section):
    """The pump ruleset with one section of these blocks for a report."""
    folder.mkdir(exist_ok=True)
    shutil.copy(RULESET / "ruleset.yaml", folder)
    report = {"report": {"only": {"title": "Only", "blocks": list(blocks), **section}}}
    (folder / "report.yaml").write_text(yaml.safe_dump(report, sort_keys=False), encoding="utf-8")
    return folder


def register(pumps, stations="station_id;A;B;C", **more):
    return frames(station=stations, pump=PUMPS + pumps, **more)


def written(folder, inputs=EXAMPLE, ruleset=RULESET, *, kind="html", language="en", **options):
    reglament.load(ruleset).run(inputs, **options).write(folder / "run", [kind], language)
    return folder / "run" / {"html": "report.html", "xlsx": "results.xlsx"}[kind]


def summary_of(inputs=EXAMPLE, ruleset=RULESET, language="en", **options):
    return summary_text(reglament.load(ruleset).run(inputs, **options).run, language)


class Element:
    def __init__(self, tag, attributes):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    @property
    def text(self):
        parts = (child if isinstance(child, str) else child.text for child in self.children)
        return " ".join(" ".join(parts).split())

    def walk(self):
        for child in self.children:
            if isinstance(child, Element):
                yield child
                yield from child.walk()

    def all(self, tag, style=None):
        found = (own for own in self.walk() if own.tag == tag)
        return [own for own in found if style is None or style in own.attributes.get("class", "").split()]

    def section(self, name):
        return next((own for own in self.all("section") if own.attributes["id"] == f"section-{name}"), None)

    def rows(self):
        return [[cell.text for cell in row.all("td")] for row in self.all("tbody")[0].all("tr")]


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("", ())]

    def handle_starttag(self, tag, attrs):
        element = Element(tag, attrs)
        self.open[-1].children.append(element)
        if tag != "meta":
            self.open.append(element)

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parsed(path):
    parser = _Parser()
    parser.feed(path.read_text(encoding="utf-8"))
    (root,) = parser.open
    return root.all("body")[0]


def section_of(folder, *blocks, inputs=EXAMPLE, section=None, **options):
    """The HTML of a report's one section; None if it was left out."""
    ruleset = ruleset_with(folder / "ruleset", *blocks, **section or {})
    return parsed(written(folder, inputs, ruleset, **options)).section("only")
