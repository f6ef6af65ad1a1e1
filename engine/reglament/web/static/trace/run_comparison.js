// Two runs: what moved between them, and why.

import { card, element, muted, row } from "../common/dom.js";
import { attempt, perform } from "../common/progress.js";
import { href } from "../common/route.js";
import { fileAddress } from "../common/server.js";
import { words } from "../common/words.js";

export async function screen({ old, new: later }) {
  const [node, sides] = [element("div", { class: "page comparison" }), { old, new: later }];
  const link = (text, address, download) =>
    element("a", { class: "button", href: address, download }, words(text));
  const file = (text, format) => link(text, fileAddress("comparison", { ...sides, format }), true);
  attempt(node, async () => {
    const { chapters } = await perform(node, "compare-runs", sides);
    return [
      element(
        "div",
        { class: "head" },
        element("h1", {}, words("comparison")),
        row(
          link("comparison_swap", href("trace", { old: later, new: old })),
          file("comparison_page", "html"),
          file("download_workbook", "xlsx"),
        ),
      ),
      chapters.map(({ title, parts }) => card(title, parts.map(part))),
    ];
  });
  return { node };
}

function part(own) {
  return [
    own.title && element("h3", {}, own.title),
    own.texts.map((text) => element("p", {}, text)),
    own.rows && grid(own),
    own.notes.map((note) => element("p", {}, muted(note))),
  ];
}

function grid({ headings, rows, bars }) {
  const line = (tag, cells, last) =>
    element(
      "tr",
      {},
      cells.map((text, index) => element(tag, { class: headings[index].numeric && "number" }, text)),
      bars.length > 0 && element(tag, { class: "bars" }, last),
    );
  const labels = headings.map(({ label }) => label);
  const lines = rows.map((cells, index) => line("td", cells, bars[index] && bar(...bars[index])));
  return element(
    "table",
    { class: bars.length > 0 && "bridge" },
    element("thead", {}, line("th", labels)),
    element("tbody", {}, lines),
  );
}

function bar(start, length, rises) {
  const node = element("div", { class: rises ? "bar rises" : "bar" });
  Object.assign(node.style, { marginLeft: `${start}%`, width: `${length}%` });
  return node;
}
