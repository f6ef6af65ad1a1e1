// A derivation as an engineer would write it, and the workbooks that redo it.

import { citation } from "../common/citation.js";
import { element, muted, row, table } from "../common/dom.js";
import { actionButton, attempt } from "../common/progress.js";
import { ask, download } from "../common/server.js";
import { words } from "../common/words.js";

export function calculationView({ run }, { name, key }) {
  const node = element("div", {}, element("p", { class: "waiting" }, words("loading")));
  attempt(node, async () => {
    const { title, given, steps } = await ask("calculation", { run, name, key });
    return [
      element("p", {}, element("b", {}, title)),
      Object.entries(given).map(([source, values]) => element("p", {}, muted(`${source}: `), values.join("; "))),
      element("ol", {}, steps.map(stepView)),
    ];
  });
  return node;
}

function stepView({ label, clause, equation, notes, tables }) {
  return element(
    "li",
    {},
    element("div", {}, label, " ", element("span", { class: "muted" }, citation(clause))),
    element("div", { class: "equation" }, equation),
    notes.length > 0 && element("div", { class: "muted" }, notes.join("; ")),
    tables.map(([headings, ...rows]) => table(headings, rows, 0)),
  );
}

export function workbookButtons({ run }, { name, key }) {
  const outcome = element("div");
  const offer = (text, asked) =>
    actionButton(words(text), outcome, () =>
      download("live", { run, name: asked, key: JSON.stringify(key) }, `${asked}.xlsx`),
    );
  return [row(offer("live_value", name), offer("live_row", name.split(".")[0])), outcome];
}
