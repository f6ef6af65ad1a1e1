// The list of an edition's entries, the one being edited, and its values beside it.

import { button, element, fill, muted } from "../common/dom.js";
import { diagnosticList, notice } from "../common/notices.js";
import { attempt } from "../common/progress.js";
import { words } from "../common/words.js";
import { effectPanel } from "./effect_panel.js";
import { entryView } from "./entry_view.js";
import { askNewEntry } from "./new_entry.js";
import { entryLink, outline } from "./outline.js";

export function entriesTab(draft) {
  const [form, problems] = [element("div", { class: "form" }), element("div", { class: "problems" })];
  const [entries, effect] = [outline(draft), effectPanel(draft)];

  function update() {
    entries.draw();
    // A reader of forms has no use for the file and the line.
    const linked = ({ entry, message, ...rest }) =>
      entry
        ? {
            ...rest,
            place: {},
            related: [],
            message: [entryLink(draft, entry.section, entry.entry), ": ", message],
          }
        : { ...rest, message };
    fill(problems, diagnosticList(draft.state.diagnostics.map(linked)));
  }

  function follow(query) {
    entries.choose(query);
    effect.show(query, null);
    const place = element("div", {}, muted(words("loading")));
    fill(form, query.entry ? place : notice("note", words("choose_entry")));
    const answered = (entry) => place.isConnected && effect.show(query, entry.relations);
    if (query.entry) attempt(place, () => entryView(draft, query, () => follow(query), answered));
  }

  const add = !draft.state.locked && button(words("add_entry"), () => askNewEntry(draft, follow));
  update();
  const node = element(
    "div",
    { class: "split" },
    element("aside", { class: "outline" }, entries.nodes, add),
    element("section", { class: "entry" }, form, problems),
    effect.node,
  );
  return { node, update, follow };
}
