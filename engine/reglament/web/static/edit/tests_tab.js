// The ruleset's tests, run on the draft.

import { badge, card, disclosure, element, row, table } from "../common/dom.js";
import { diagnosticList, notice } from "../common/notices.js";
import { actionButton, perform } from "../common/progress.js";
import { words } from "../common/words.js";

export function testsTab(draft) {
  const outcome = element("div");
  const work = async () => suiteView(await perform(outcome, "test", draft.fields));
  const start = actionButton(words("run_tests"), outcome, work, { class: "primary" });
  return {
    node: element(
      "div",
      { class: "scrolling" },
      card("", element("p", { class: "muted" }, words("tests_about")), row(start), outcome),
    ),
  };
}

function suiteView({ passed, tally, reached, borrowed, tests, diagnostics }) {
  const cells = ({ name, failures }) => [
    failures.length ? badge(words("failed"), "error") : badge(words("passed"), "success"),
    failures.length ? disclosure(name, () => diagnosticList(failures)) : name,
  ];
  return [
    notice(passed ? "success" : "warning", tally, " ", reached),
    borrowed && notice("note", words("borrowed_tests", { name: borrowed })),
    diagnostics.length > 0 &&
      disclosure(words("unreached", { count: diagnostics.length }), () => diagnosticList(diagnostics)),
    element("div", { class: "tests" }, table(null, tests.map(cells))),
  ];
}
