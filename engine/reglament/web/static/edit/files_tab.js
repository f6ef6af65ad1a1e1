// The edition's own YAML files, for what no form covers.

import { badge, button, element, fill } from "../common/dom.js";
import { diagnosticList } from "../common/notices.js";
import { attempt } from "../common/progress.js";
import { words } from "../common/words.js";
import { yamlEditor } from "./code_editor.js";

export function filesTab(draft) {
  const [list, holder] = [element("div", { class: "list" }), element("div", { class: "file" })];
  const [outcome, problems] = [element("div"), element("div")];
  const names = Object.keys({ ...draft.state.files, ...draft.state.unsaved });
  let [chosen, editor] = ["", null];

  async function open(name) {
    await draft.settled();
    const changed = (text) =>
      draft.soon(() => attempt(outcome, async () => void (await draft.setText(name, text))));
    [chosen, editor] = [name, yamlEditor(draft.textOf(name), name, Boolean(draft.state.locked), changed)];
    fill(holder, editor.node);
    update();
  }

  function update() {
    const { diagnostics, unsaved } = draft.state;
    const item = (name) =>
      button([name, " ", name in unsaved && badge(words("changed"), "warning")], () => open(name), {
        "aria-current": name === chosen && "true",
      });
    const isHere = ({ place }) =>
      place.line && `./${place.file.replaceAll("\\", "/")}` === `${draft.edition}/${chosen}`;
    fill(list, names.map(item));
    fill(problems, diagnosticList(diagnostics));
    editor?.mark(diagnostics.filter(isHere).map((found) => ({ ...found, ...found.place })));
  }

  if (names.length) open(names[0]);
  const node = element(
    "div",
    { class: "split" },
    element("aside", { class: "outline" }, list),
    element("section", { class: "entry" }, holder, element("div", { class: "problems" }, outcome, problems)),
  );
  return { node, update };
}
