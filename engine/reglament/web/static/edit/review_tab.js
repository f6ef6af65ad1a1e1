// Before saving: the difference clause by clause, its effect on a register, and the lines that change.

import { cellDiagnostics } from "../common/cell_diagnostics.js";
import { badge, card, disclosure, element, field, fill, muted, row, select, table } from "../common/dom.js";
import { movementList } from "../common/movements.js";
import { notice, refusal } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { runChoices } from "../run/settings_form.js";

const BASE = "*base";
const NO_VALUE = "—";

export function reviewTab(draft) {
  const [picker, body] = [element("div"), element("div")];
  const first = draft.dirty || !draft.state.base ? "" : BASE;

  function compare(against) {
    const place = element("div", {}, element("p", { class: "waiting" }, words("loading")));
    fill(body, place);
    attempt(place, async () => {
      const fields = { ...draft.fields, against };
      const { changes, lines, settings } = await ask("compare", fields);
      return [
        card(
          words("difference"),
          changes.length ? changeTable(changes) : notice("note", words("no_difference")),
        ),
        changes.some(({ real }) => real) && impactCard(draft, fields, settings),
        draft.dirty && linesCard(lines),
      ];
    });
  }

  attempt(picker, async () => {
    const others = (await ask("editions")).editions.filter(({ name }) => name !== draft.edition);
    const choices = [
      ["", words("against_saved")],
      ...(draft.state.base ? [[BASE, words("against_base", { name: draft.state.base })]] : []),
      ...others.map(({ name, id, edition }) => [name, `${id}@${edition}`]),
    ];
    return field(words("against"), select(choices, first, compare, { name: "against" }));
  });
  compare(first);
  return { node: element("div", { class: "scrolling review" }, picker, body) };
}

function changeTable(changes) {
  const detail = ({ path, old, ...rest }) =>
    element(
      "div",
      { class: "detail" },
      muted(path),
      old !== NO_VALUE && [element("del", {}, old), "→"],
      element("ins", {}, rest.new),
    );
  const cells = ({ section, name, clause, label, real, nature, details }, index) => [
    String(index + 1),
    clause,
    [
      label || name || section,
      " ",
      badge(nature, real ? "warning" : ""),
      name && element("small", {}, words(`one_${section}`)),
    ],
    details.map(detail),
  ];
  return table(["№", words("field_clause"), words("what"), words("before_after")], changes.map(cells));
}

function impactCard(draft, fields, settings) {
  const outcome = element("div");
  const blocks = runChoices(settings, draft.choices, outcome);
  const work = async () => {
    const { movements, diagnostics } = await blocks.perform("impact", fields);
    return [cellDiagnostics(diagnostics), movementList(movements)];
  };
  const explain = (fault) => [
    fault.diagnostics?.some(({ code }) => code === "compare.refused_by") &&
      !draft.choices.skip_invalid &&
      notice("note", words("refused_by_one")),
    fault.diagnostics ? cellDiagnostics(fault.diagnostics) : refusal(fault),
  ];
  const start = actionButton(words("compare_on"), outcome, work, { explain });
  const form = element(
    "div",
    { class: "pair" },
    blocks.register,
    element("div", {}, blocks.settings, row(start)),
  );
  return card(words("impact"), form, outcome);
}

function linesCard(lines) {
  const tone = { "+": "ins", "-": "del" };
  const text = () =>
    element(
      "pre",
      {},
      lines.map((line) => element(tone[line[0]] ?? "span", {}, `${line}\n`)),
    );
  return card("", disclosure(words("changed_lines"), text));
}
