// The register, and the row of it, that a draft is tried on.

import { element, input, select } from "../common/dom.js";
import { ask, Refusal } from "../common/server.js";
import { words } from "../common/words.js";
import { runChoices } from "../run/settings_form.js";
import { openDialog } from "./dialog.js";

// `tried` does the first work with the choices; the dialog stays while that is refused.
export async function askRegister(draft, tried) {
  await draft.settled();
  const blocks = runChoices(await ask("draft-settings", draft.fields), draft.choices, element("div"));
  openDialog(words("try_on_register"), [blocks.register, blocks.settings], words("choose"), tried);
}

// Starts a job on the draft with its choices. Gives null once `isWanted` says that it no longer is.
export async function tryDraft(draft, action, fields, isWanted = () => true) {
  const { job } = await ask(action, { ...draft.fields, ...draft.choices, ...fields });
  for (;;) {
    const cancel = !isWanted();
    const { result } = await ask("job", { job, cancel }).catch((fault) => {
      if (isWanted() || !(fault instanceof Refusal)) throw fault;
      return {};
    });
    if (cancel || result) return isWanted() ? result : null;
  }
}

// It keeps the choice in the draft's `choices`.
export function rowPicker({ choices }, { entities, entity, rows, row, searchable }, changed) {
  Object.assign(choices, { entity, row });
  const pick = (chosen) => changed(Object.assign(choices, chosen));
  const search =
    searchable &&
    input(choices.search, () => {}, {
      type: "search",
      placeholder: words("search_rows"),
      "aria-label": words("search_rows"),
    });
  if (search) search.addEventListener("change", () => pick({ search: search.value, row: "" }));
  return element(
    "div",
    { class: "row-picker" },
    entities.length > 1 &&
      select(entities, entity, (name) => pick({ entity: name, row: "", search: "" }), {
        name: "entity",
        "aria-label": words("table"),
      }),
    search,
    select(
      rows.map((key) => [key, key]),
      row,
      (key) => pick({ row: key }),
      { name: "row", "aria-label": words("column_line") },
    ),
  );
}
