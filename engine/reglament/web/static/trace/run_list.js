// The runs in the folder, the latest first.

import { button, card, element, muted, row, table } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { go, href } from "../common/route.js";
import { ask } from "../common/server.js";
import { moment, words } from "../common/words.js";

const HEADINGS = ["run_column", "created", "ruleset", "settings", "register", "column_warnings"];

export async function screen() {
  const { runs } = await ask("runs");
  const ticked = new Set();
  const compare = button(
    words("compare_runs"),
    () => {
      const [later, earlier] = runs.filter((run) => ticked.has(run));
      go("trace", { old: earlier.name, new: later.name });
    },
    { class: "primary", disabled: true },
  );
  const tick = (run) =>
    element("input", {
      type: "checkbox",
      "aria-label": words("compare_choose", { name: run.label || run.name }),
      onchange: ({ target }) => {
        if (target.checked) ticked.add(run);
        else ticked.delete(run);
        compare.disabled = ticked.size !== 2;
      },
    });
  const cells = (run) => [
    tick(run),
    [
      element("a", { href: href("trace", { run: run.name }) }, run.label || run.name),
      run.label && element("div", {}, muted(run.name)),
    ],
    moment(run.created),
    run.ruleset,
    run.settings.map((text) => element("div", {}, text)),
    run.inputs.map((path) => path.split("/").at(-1)).join(", "),
    String(run.warnings),
  ];
  const headings = ["", ...HEADINGS.map((name) => words(name))];
  const list = runs.length ? table(headings, runs.map(cells), 6) : notice("note", words("no_runs"));
  const choice = runs.length > 1 && row(compare, muted(words("compare_hint")));
  return { node: element("div", { class: "page runs" }, card(words("runs"), choice, list)) };
}
