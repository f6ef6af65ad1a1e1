// The way to saving: the difference clause by clause, its effect on a register, and the lines that change.

import { cellDiagnostics } from "../common/cell_diagnostics.js";
import { badge, card, disclosure, element, field, fill, muted, row, select, table } from "../common/dom.js";
import { movementList } from "../common/movements.js";
import { notice, refusal } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { newChoices, runChoices } from "../run/settings_form.js";

const BASE = "*base";
const choicesOf = new WeakMap();

export function reviewTab(draft) {
  const [picker, body, saved] = [element("div"), element("div"), element("div")];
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
        draft.dirty && savingCard(draft, lines, saved, () => compare(against)),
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
  return { node: element("div", { class: "scrolling review" }, picker, saved, body) };
}

function changeTable(changes) {
  const detail = ({ path, old, ...rest }) =>
    element(
      "div",
      { class: "detail" },
      muted(path),
      element("del", {}, old),
      "→",
      element("ins", {}, rest.new),
    );
  const cells = ({ section, name, clause, label, real, nature, details }, index) => [
    String(index + 1),
    clause,
    [label || name || section, " ", badge(nature, real ? "warning" : ""), element("small", {}, name)],
    details.map(detail),
  ];
  return table(["№", words("field_clause"), words("what"), words("before_after")], changes.map(cells));
}

function impactCard(draft, fields, settings) {
  if (!choicesOf.has(draft)) choicesOf.set(draft, newChoices());
  const [choices, outcome] = [choicesOf.get(draft), element("div")];
  const blocks = runChoices(settings, choices, outcome);
  const work = async () => {
    const { movements, diagnostics } = await blocks.perform("impact", fields);
    return [cellDiagnostics(diagnostics), movementList(movements)];
  };
  const explain = (fault) => (fault.diagnostics ? cellDiagnostics(fault.diagnostics) : refusal(fault));
  const start = actionButton(words("compare_on"), outcome, work, { explain });
  const form = element(
    "div",
    { class: "pair" },
    blocks.register,
    element("div", {}, blocks.settings, row(start)),
  );
  return card(words("impact"), form, outcome);
}

function savingCard(draft, lines, saved, compareAgain) {
  const tone = { "+": "ins", "-": "del" };
  const text = () =>
    element(
      "pre",
      {},
      lines.map((line) => element(tone[line[0]] ?? "span", {}, `${line}\n`)),
    );
  const save = actionButton(
    words("save"),
    saved,
    async () => {
      await ask("save", draft.fields);
      await draft.reload();
      compareAgain();
      return notice("success", words("saved"));
    },
    { class: "primary" },
  );
  return card(words("saving"), disclosure(words("changed_lines"), text), row(save));
}
