"""One request of a page: its fields, checked for their shape, and the language to answer in."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from reglament.api.workbench.labelling import Labels
from reglament.api.workbench.workspace import Workspace, admit_tree
from reglament.diagnostics import Diagnostic, Language, Place, ReglamentError, error, say
from reglament.model.definitions import Model
from reglament.report.wording import Wording
from reglament.resources import RULESETS

Json = dict[str, Any]
T = TypeVar("T")


@dataclass(frozen=True)
class Ask:
    workspace: Workspace
    fields: Mapping[str, Any]

    @property
    def language(self) -> Language:
        return "en" if self.fields.get("lang") == "en" else "ru"

    @property
    def words(self) -> Wording:
        return Wording(self.language)

    def say(self, code: str, /, **arguments: object) -> str:
        return say(code, self.language, **arguments)

    def get(self, name: str, kind: type[T]) -> T:
        """A field that is left out is empty."""
        value = self.fields.get(name, kind())
        if not isinstance(value, kind):
            raise malformed(name)
        return value

    def text(self, name: str) -> str:
        return self.get(name, str)

    def texts(self, name: str) -> dict[str, str]:
        pairs = self.get(name, dict)
        if not all(isinstance(value, str | int) for value in pairs.values()):
            raise malformed(name)
        return {key: str(value) for key, value in pairs.items()}

    def run_folder(self) -> Path:
        return admit_tree(self.workspace.inside(self.text("run")))

    def place(self, place: Place) -> Json:
        """Files are named from the served folder, and shipped ones from the package."""
        file = place.file.removeprefix(f"{self.workspace.root}{os.sep}")
        short = replace(place, file=file.removeprefix(f"{RULESETS.parent}{os.sep}"))
        return {**short.to_json(), "text": short.render(self.language)}

    def diagnostics(self, found: Iterable[Diagnostic], model: Model | None = None) -> list[Json]:
        views = [
            {
                "code": one.code,
                "level": one.level,
                "message": one.message(self.language),
                "place": self.place(one.place),
                "related": [
                    ": ".join(filter(None, (self.place(place)["text"], note[self.language])))
                    for place, note in one.related
                ],
            }
            for one in found
        ]
        return self.labelled(views, model)

    def labelled(self, views: list[Json], model: Model | None) -> list[Json]:
        """On a Russian page, a message calls the ruleset's entries by their labels."""
        if model and views and self.language == "ru":
            labels = Labels(model)
            for view in views:
                view["message"] = labels.applied(view["code"], view["message"])
                if key := view["place"].get("key"):
                    view["place"] |= {
                        "key": labels.in_key(key),
                        "text": view["place"]["text"].replace(key, labels.in_key(key)),
                    }
        return views


def malformed(name: str) -> ReglamentError:
    return ReglamentError(error("web.bad_request", name=name))
