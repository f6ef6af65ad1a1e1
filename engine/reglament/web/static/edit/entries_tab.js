// The list of an edition's entries, and beside it the one being edited.

import { badge, button, checkbox, element, field, fill, input, muted, select } from "../common/dom.js";
import { diagnosticList, notice } from "../common/notices.js";
import { attempt } from "../common/progress.js";
import { go, href } from "../common/route.js";
import { words } from "../common/words.js";
import { openDialog } from "./dialog.js";
import { entryView } from "./entry_view.js";

// The sections that methodologists come for stand first, each with the start of a new entry.
const SECTIONS = {
  tables: { keys: ["text"], rows: { a: "1" } },
  scales: { bands: { "(-inf, inf)": "1" } },
  parameters: { value: "1" },
  rules: { formula: "1" },
  functions: { args: ["x"], formula: "x" },
  checks: { when: "false", level: "warning", message: "" },
  ...Object.fromEntries(
    ["readings", "inputs", "enums", "entities", "axes", "methods", "report"].map((name) => [name, {}]),
  ),
};

export function entriesTab(draft) {
  const [list, form, problems] = [
    element("div", { class: "list" }),
    element("div", { class: "form" }),
    element("div", { class: "problems" }),
  ];
  let [search, onlyOwn, chosen] = ["", false, {}];

  function drawList() {
    const fits = (entry) =>
      (entry.own || !onlyOwn) &&
      [entry.name, entry.label, entry.clause, entry.symbol]
        .join(" ")
        .toLowerCase()
        .includes(search.trim().toLowerCase());
    const found = draft.state.outline.filter(fits);
    fill(
      list,
      Object.keys(SECTIONS).map((section) => {
        const own = found.filter((entry) => entry.section === section);
        return own.length > 0 && [element("h3", {}, words(`section_${section}`)), own.map(item)];
      }),
    );
  }

  function item({ section, name, label, clause, symbol, own }) {
    const current = section === chosen.section && name === chosen.entry;
    const address = href("edit", { edition: draft.edition, section, entry: name });
    return element(
      "a",
      { href: address, "aria-current": current && "true" },
      label || name,
      " ",
      own && badge(words("changed"), "accent"),
      element("small", {}, [clause, symbol, label && name].filter(Boolean).join(" · ")),
    );
  }

  function update() {
    drawList();
    const linked = ({ entry, message, ...rest }) => {
      const link =
        entry && element("a", { href: href("edit", { edition: draft.edition, ...entry }) }, entry.entry);
      return { ...rest, message: [link && [link, ": "], message] };
    };
    fill(problems, diagnosticList(draft.state.diagnostics.map(linked)));
  }

  function follow(query) {
    chosen = query;
    drawList();
    requestAnimationFrame(() => list.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" }));
    const place = element("div", {}, muted(words("loading")));
    fill(form, query.entry ? place : notice("note", words("choose_entry")));
    if (query.entry) attempt(place, () => entryView(draft, query.section, query.entry, () => follow(query)));
  }

  const tools = [
    input("", (text) => drawList((search = text)), {
      type: "search",
      placeholder: words("search"),
      "aria-label": words("search"),
    }),
    draft.state.base && checkbox(words("only_changed"), false, (checked) => drawList((onlyOwn = checked))),
  ];
  const add = !draft.state.locked && button(words("add_entry"), () => askNewEntry(draft, follow));
  update();
  const node = element(
    "div",
    { class: "split" },
    element("aside", { class: "outline" }, tools, list, add),
    element("section", { class: "entry" }, form, problems),
  );
  return { node, update, follow };
}

function askNewEntry(draft, open) {
  let [section, name, clause] = ["rules", "", ""];
  const sections = Object.keys(SECTIONS).map((own) => [own, words(`section_${own}`)]);
  const content = [
    field(
      words("section"),
      select(sections, section, (value) => (section = value)),
    ),
    field(
      words("name"),
      input("", (text) => (name = text.trim()), { name: "name" }),
      words("name_hint"),
    ),
    field(
      words("field_clause"),
      input("", (text) => (clause = text.trim()), { name: "clause" }),
    ),
  ];
  openDialog(words("add_entry"), content, words("create"), async () => {
    if (!(await draft.mayLeave())) return;
    const exists = draft.state.outline.some((entry) => entry.section === section && entry.name === name);
    const fields = { ...(clause && section !== "enums" && { clause }), ...SECTIONS[section] };
    if (!exists) await draft.request("entry", { section, name, change: "fields", fields });
    const query = { edition: draft.edition, section, entry: name };
    // An entry that was removed and is made again is at the address that is open.
    if (location.hash === href("edit", query)) open(query);
    else go("edit", query);
  });
}
