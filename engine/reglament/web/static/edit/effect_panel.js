// What the open entry uses and what uses it, with their values in one row of a register: as saved, and now.

import { button, disclosure, element, fill, muted, table } from "../common/dom.js";
import { diagnosticList, notice, refusal } from "../common/notices.js";
import { words } from "../common/words.js";
import { entryLink } from "./outline.js";
import { askRegister, rowPicker, tryDraft } from "./row_picker.js";

const LINES_OF_OWN = 10;
const LINES_OF_OTHERS = 2;

export function effectPanel(draft) {
  const [picker, status, body] = [element("div"), element("div"), element("div")];
  const choose = button("", () => askRegister(draft, compute).catch((fault) => fill(status, refusal(fault))));
  const node = element("aside", { class: "effect", hidden: true }, choose, picker, status, body);
  let [own, relations, turn] = [[], null, 0];

  function draw({ values = {}, mains = [] } = {}) {
    const lines = (entry, most) => linesOf(values[entry.join("/")], most);
    const item = (entry) =>
      element("div", { class: "related" }, entryLink(draft, ...entry), lines(entry, LINES_OF_OTHERS));
    const group = (title, entries) =>
      entries.length > 0 && [element("h3", {}, words(title)), entries.map(item)];
    const listed = new Set([own, ...relations.uses, ...relations.used_by].map(String));
    choose.textContent = words(draft.choices.register ? "other_register" : "try_on_register");
    fill(
      body,
      own.join("/") in values && [
        element("h3", {}, words("own_value")),
        element("div", { class: "own" }, lines(own, LINES_OF_OWN)),
      ],
      group("uses", relations.uses),
      group("used_by", relations.used_by),
      !relations.used_by.length && [element("h3", {}, words("used_by")), muted(words("used_by_nothing"))],
      group(
        "main_results",
        mains.filter((entry) => !listed.has(String(entry)) && values[entry.join("/")]?.length),
      ),
    );
  }

  async function compute() {
    const mine = ++turn;
    body.classList.add("stale");
    try {
      const found = await tryDraft(draft, "effect", { section: own[0], name: own[1] }, () => mine === turn);
      if (!found) return;
      fill(picker, rowPicker(draft, found, refresh));
      fill(
        status,
        found.cut && muted(found.cut),
        found.diagnostics.length > 0 &&
          disclosure(words("register_faults"), () => diagnosticList(found.diagnostics)),
      );
      draw(found);
    } catch (fault) {
      if (mine !== turn) return;
      draw();
      throw fault;
    } finally {
      if (mine === turn) body.classList.remove("stale");
    }
  }

  function refresh() {
    const waits = (fault) => fault.diagnostics?.[0].code === "editor.values_wait";
    compute().catch((fault) => fill(status, waits(fault) ? notice("note", fault.message) : refusal(fault)));
  }

  function show({ section, entry }, found) {
    const isOther = String(own) !== String([section, entry]);
    [own, relations] = [[section, entry], found ?? (isOther ? null : relations)];
    turn++;
    // The form keeps its width while the next entry loads.
    node.hidden = !entry || ["edition", "enums", "entities", "report"].includes(section);
    if (!relations) return fill(body);
    if (!draft.choices.register || !body.hasChildNodes()) draw();
    if (draft.choices.register && found) refresh();
  }

  choose.textContent = words("try_on_register");
  return { node, show };
}

// The lines that moved come first.
function linesOf(lines, most) {
  if (!lines) return null;
  if (!lines.length) return element("small", {}, words("no_cells"));
  const moved = ({ old, new: now }) => old !== now;
  const shown = [...lines].sort((one, other) => moved(other) - moved(one)).slice(0, most);
  const cells = (line) => [
    line.key,
    [
      moved(line) ? [element("del", {}, line.old), " → ", element("ins", {}, line.new)] : line.new,
      line.unit && [" ", muted(line.unit)],
    ],
  ];
  return [
    table(null, shown.map(cells), 1),
    lines.length > most && element("small", {}, words("and_more", { count: lines.length - most })),
  ];
}
