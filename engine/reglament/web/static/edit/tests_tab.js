// The edition's tests: their list, a form for each, and all of them run on the draft.

import { badge, button, disclosure, element, fill, muted, row, table } from "../common/dom.js";
import { diagnosticList, notice, refusal } from "../common/notices.js";
import { actionButton, attempt, perform } from "../common/progress.js";
import { go, href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { askEmptyTest, askTestFromRow } from "./new_test.js";
import { testForm } from "./test_form.js";

export function testsTab(draft) {
  const [list, form] = [element("div", { class: "list" }), element("div", { class: "form" })];
  const query = ({ file, index } = {}) => ({
    edition: draft.edition,
    tab: "tests",
    file,
    test: file && String(index + 1),
  });
  const open = (place) => go("edit", query(place));
  let [chosen, listed] = [{}, ""];

  async function update() {
    const { tests } = await ask("tests", draft.fields).catch(() => ({ tests: [] }));
    if (listed === (listed = JSON.stringify([tests, chosen]))) return;
    const isChosen = ({ file, index }) => file === chosen.file && (!file || index === chosen.index);
    const item = (test) =>
      element("a", { href: href("edit", query(test)), "aria-current": isChosen(test) && "true" }, test.name);
    fill(
      list,
      item({ name: element("b", {}, words("all_tests")) }),
      tests.length ? tests.map(item) : muted(words("no_tests")),
    );
  }

  function follow({ file, test }) {
    chosen = { file, index: test - 1 };
    update();
    const place = element("div", {}, muted(words("loading")));
    fill(form, file ? place : suiteRunner(draft));
    if (file) attempt(place, () => testForm(draft, chosen, open));
  }

  const adding = (text, work) =>
    button(
      words(text),
      async () => (await draft.mayLeave()) && work(draft, open)?.catch((fault) => fill(form, refusal(fault))),
    );
  const tools = !draft.state.locked && [
    adding("test_from_row", askTestFromRow),
    adding("empty_test", askEmptyTest),
  ];
  const node = element(
    "div",
    { class: "split" },
    element("aside", { class: "outline" }, list, tools),
    element("section", { class: "entry test" }, form),
  );
  return { node, update, follow };
}

function suiteRunner(draft) {
  const outcome = element("div");
  const start = (text, inherited, attributes) =>
    actionButton(
      words(text),
      outcome,
      async () => suiteView(await perform(outcome, "test", { ...draft.fields, inherited })),
      attributes,
    );
  return [
    element("p", { class: "muted" }, words("tests_about")),
    row(start("run_tests", false, { class: "primary" }), draft.state.base && start("run_base_tests", true)),
    outcome,
  ];
}

function suiteView({ passed, tally, reached, borrowed, tests, diagnostics }) {
  const cells = ({ name, failures }) => [
    failures.length ? badge(words("failed"), "error") : badge(words("passed"), "success"),
    failures.length ? disclosure(name, () => diagnosticList(failures)) : name,
  ];
  return [
    notice(passed ? "success" : "warning", tally, " ", reached),
    borrowed && notice("note", words("base_tests", { name: borrowed })),
    diagnostics.length > 0 &&
      disclosure(words("unreached", { count: diagnostics.length }), () => diagnosticList(diagnostics)),
    element("div", { class: "tests" }, table(null, tests.map(cells))),
  ];
}
