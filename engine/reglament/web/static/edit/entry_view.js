// One entry: the form that suits it, or its YAML.

import { button, element, fill, muted, row } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { words } from "../common/words.js";
import { yamlEditor } from "./code_editor.js";
import { fieldsForm } from "./fields_form.js";
import { gridForm } from "./grid_form.js";

export async function entryView(draft, section, name, reopen) {
  const request = (fields) => draft.request("entry", { section, name, ...fields });
  const [body, outcome] = [element("div"), element("div", { class: "refused" })];
  const readOnly = Boolean(draft.state.locked);
  let [entry, asYaml] = [await request(), false];

  // Each change is made to the texts that the form began with. What was typed on the way, such as an empty
  // field, then costs the file no comment, order or style.
  function form() {
    const unsaved = { ...draft.state.unsaved };
    // `answered` gets the entry as the server then has it.
    const send = (fields, answered = () => {}) =>
      draft.soon(() =>
        attempt(outcome, async () => void answered(await draft.change({ section, name, unsaved, ...fields }))),
      );
    if (entry.grid && !asYaml) return gridForm(entry.grid, readOnly, send);
    if (entry.fields && !asYaml) return fieldsForm(section, entry, readOnly, send);
    return yamlEditor(entry.yaml, name, readOnly, (yaml) => send({ change: "yaml", yaml })).node;
  }

  const act = (text, change) =>
    actionButton(words(text), outcome, async () => {
      await draft.settled();
      await request({ change });
      draft.forgetRefusal();
      reopen();
    });
  const toggle = button(words("as_yaml"), () =>
    attempt(outcome, async () => {
      if (!(await draft.mayLeave())) return [...outcome.children];
      [entry, asYaml] = [await request(), !asYaml];
      toggle.textContent = words(asYaml ? "as_form" : "as_yaml");
      fill(body, form());
    }),
  );
  const { label, clause } =
    draft.state.outline.find((own) => own.section === section && own.name === name) ?? {};
  return [
    element(
      "div",
      { class: "head" },
      element(
        "div",
        {},
        element("h2", {}, label || name),
        muted([clause, label && name].filter(Boolean).join(" · ")),
      ),
      row(
        (entry.grid || entry.fields) && toggle,
        !readOnly && [entry.inherited && act("revert", "revert"), entry.exists && act("remove", "remove")],
      ),
    ),
    entry.note && element("p", { class: "muted" }, entry.note),
    entry.exists ? fill(body, form()) : notice("note", words("no_entry")),
    outcome,
  ];
}
