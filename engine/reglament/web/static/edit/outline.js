// The list of an edition's entries: by chapter and clause, or by kind.

import { badge, checkbox, element, fill, input, muted, select } from "../common/dom.js";
import { href } from "../common/route.js";
import { words } from "../common/words.js";

// Those that methodologists come for stand first.
export const SECTIONS =
  "tables scales parameters rules functions checks readings inputs enums entities axes methods report".split(
    " ",
  );
const views = new WeakMap();

export function titleOf(draft, section, name) {
  const found = draft.state.outline.find((entry) => entry.section === section && entry.name === name);
  return found ? found.label || name : section === "edition" ? words("about_edition") : name;
}

export function entryLink(draft, section, entry, query = {}) {
  const address = href("edit", { edition: draft.edition, section, entry, ...query });
  return element("a", { href: address }, titleOf(draft, section, entry));
}

function grouped(items, keyOf) {
  const groups = new Map(items.map((item) => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item)).push(item);
  return groups;
}

const folded = (text) => text.toLowerCase().replaceAll("ё", "е");

// Every word must be found; «п. 1» does not find «п. 10».
function fits(entry, search) {
  const text = folded(
    [entry.label, entry.clause, entry.symbol, entry.name, entry.entity, ...entry.members].join(" | "),
  );
  const parts = folded(search)
    .replace(/\.\s*(?=\d)/g, ".")
    .split(/\s+/)
    .filter(Boolean);
  const closed = text.replace(/\.\s*(?=\d)/g, ".");
  return parts.every((part) =>
    /\d$/.test(part)
      ? closed
          .split(part)
          .slice(1)
          .some((rest) => !/^\d/.test(rest))
      : closed.includes(part),
  );
}

export function outline(draft) {
  if (!views.has(draft)) views.set(draft, { search: "", onlyOwn: false, byKind: false, open: new Set() });
  const [view, list] = [views.get(draft), element("div", { class: "list" })];
  let [chosen, drawn] = [{}, ""];
  const isChosen = ({ section, name }) => section === chosen.section && name === chosen.entry;
  const kindOf = ({ section }) => words(`section_${section}`);
  const chapterOf = (entry) =>
    view.byKind || !entry.group
      ? kindOf(entry)
      : entry.chapter || words(draft.state.outline[0].chapter ? "other_clauses" : "clauses");

  function draw() {
    const found = draft.state.outline.filter(
      (entry) => (entry.own || !view.onlyOwn) && fits(entry, view.search),
    );
    // A list that is drawn anew between the press and the release of the mouse loses the click.
    if (drawn === (drawn = JSON.stringify([found, chosen, view]))) return;
    const rank = (entry) => (view.byKind || !entry.group ? SECTIONS.indexOf(entry.section) : -1);
    const chapters = grouped(
      [...found].sort((one, other) => rank(one) - rank(other)),
      chapterOf,
    );
    const isShort = Boolean(view.search.trim()) || view.onlyOwn || found.length <= 30;
    const about = { section: "edition", name: "edition", label: words("about_edition"), members: [] };
    fill(
      list,
      !view.search && !view.onlyOwn && item(about),
      [...chapters].map(([title, entries]) => chapter(title, entries, isShort)),
      !found.length && muted(words("nothing_found")),
    );
  }

  function chapter(title, entries, isShort) {
    const groups = grouped(entries, (entry) => (view.byKind ? "" : entry.group));
    const byKind = (one, other) => SECTIONS.indexOf(one.section) - SECTIONS.indexOf(other.section);
    const node = element(
      "details",
      { open: isShort || view.open.has(title) || entries.some(isChosen) },
      element(
        "summary",
        { onclick: () => view.open[node.open ? "delete" : "add"](title) },
        title,
        " ",
        muted(String(entries.length)),
      ),
      [...groups].map(([clause, own]) => [clause && element("h3", {}, clause), own.sort(byKind).map(item)]),
    );
    return node;
  }

  function item(entry) {
    const { section, name, label, symbol, entity, members, own } = entry;
    const search = folded(view.search.trim());
    const member = search && members.find((text) => folded(text).includes(search));
    const about = [
      section !== "edition" && words(`one_${section}`),
      symbol,
      entity,
      view.byKind && entry.clause,
      member,
    ];
    return element(
      "a",
      {
        href: href("edit", { edition: draft.edition, section, entry: name }),
        "aria-current": isChosen(entry) && "true",
      },
      label || name,
      " ",
      own && badge(words("changed"), "accent"),
      element("small", {}, about.filter(Boolean).join(" · ")),
    );
  }

  function choose({ section, entry }) {
    draw((chosen = { section, entry }));
    requestAnimationFrame(() => {
      const [link, frame] = [list.querySelector("[aria-current]"), list.getBoundingClientRect()];
      const box = link?.getBoundingClientRect();
      if (box && (box.top < frame.top || box.bottom > frame.bottom)) link.scrollIntoView({ block: "center" });
    });
  }

  const orders = [
    ["", words("by_clause")],
    ["kind", words("by_kind")],
  ];
  const tools = [
    input(view.search, (text) => draw((view.search = text)), {
      type: "search",
      placeholder: words("search_entries"),
      "aria-label": words("search_entries"),
    }),
    element(
      "div",
      { class: "view" },
      select(orders, view.byKind ? "kind" : "", (value) => draw((view.byKind = Boolean(value))), {
        "aria-label": words("grouping"),
      }),
      draft.state.base &&
        checkbox(words("only_own"), view.onlyOwn, (checked) => draw((view.onlyOwn = checked))),
    ),
  ];
  return { nodes: [tools, list], draw, choose };
}
