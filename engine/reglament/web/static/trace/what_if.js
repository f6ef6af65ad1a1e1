// Another value for one input, and what would follow from it.

import { element, field, fill, input, muted, row, select, table } from "../common/dom.js";
import { movementList } from "../common/movements.js";
import { diagnosticList } from "../common/notices.js";
import { actionButton, perform } from "../common/progress.js";
import { words } from "../common/words.js";

export function whatIfForm({ where, root }, step) {
  const { choices, unit } = step.change;
  const outcome = element("div");
  let value = "";
  const set = (text) => {
    value = text;
    if (!start.disabled) fill(outcome);
  };
  const control = choices.length
    ? select([["", words("empty_cell")], ...choices], "", set)
    : input("", set, {
        placeholder: words("empty_cell"),
        onkeydown: (event) => event.key === "Enter" && start.click(),
      });

  const start = actionButton(
    words("recompute"),
    outcome,
    async () => {
      const changed = { input_name: step.link.name, input_key: step.link.key, value };
      const found = await perform(outcome, "what-if", {
        run: where.run,
        name: root.name,
        key: root.key,
        ...changed,
      });
      return [
        table(["", words("before"), words("after")], [found.input, found.watched], 1),
        diagnosticList(found.diagnostics),
        movementList(found.movements),
      ];
    },
    { class: "primary" },
  );

  requestAnimationFrame(() => control.focus());
  const label = [words("other_value"), unit].filter(Boolean).join(", ");
  return element(
    "div",
    { class: "what-if" },
    row(field(label, control), start),
    muted(words("run_untouched")),
    outcome,
  );
}
