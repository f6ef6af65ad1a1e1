// The runs in the folder, the latest first.

import { card, element, table } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { href } from "../common/route.js";
import { ask } from "../common/server.js";
import { moment, words } from "../common/words.js";

export async function screen() {
  const { runs } = await ask("runs");
  const cells = ({ name, created, ruleset, inputs, warnings }) => [
    element("a", { href: href("trace", { run: name }) }, name),
    moment(created),
    ruleset,
    inputs.map((path) => path.split("/").at(-1)).join(", "),
    String(warnings),
  ];
  const headings = ["folder", "created", "ruleset", "register", "column_warnings"].map((name) => words(name));
  const list = runs.length ? table(headings, runs.map(cells), 4) : notice("note", words("no_runs"));
  return { node: element("div", { class: "page runs" }, card(words("runs"), list)) };
}
