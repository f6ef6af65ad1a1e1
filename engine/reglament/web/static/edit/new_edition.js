// Starting an edition that extends another, or without `edition` a ruleset of its own.

import { element, field, input } from "../common/dom.js";
import { go } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { openDialog } from "./dialog.js";

export function askNewEdition(edition = "", reference = "", title = "") {
  const fields = { id: reference.split("@")[0], new_edition: "", title, document: "" };
  const entry = (name, hint) =>
    field(
      words(`new_${name}`),
      input(fields[name], (text) => (fields[name] = text), { name }),
      hint,
    );
  const content = [
    element(
      "p",
      { class: "muted" },
      edition ? words("new_about", { name: reference }) : words("blank_about"),
    ),
    element("div", { class: "fields" }, entry("id"), entry("new_edition", words("new_hint"))),
    entry("title"),
    entry("document"),
  ];
  openDialog(words(edition ? "new_heading" : "new_blank"), content, words("create"), async () => {
    const { name } = await ask("new", { edition, ...fields });
    go("edit", { edition: name });
  });
}
