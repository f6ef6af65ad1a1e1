// One entry: the form that suits it, or its YAML.

import { citation, remarks } from "../common/citation.js";
import { button, element, fill, row } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { words } from "../common/words.js";
import { yamlEditor } from "./code_editor.js";
import { fieldsForm } from "./fields_form.js";
import { gridForm } from "./grid_form.js";
import { askNewMember, startWalk, walkBanner } from "./new_member.js";
import { titleOf } from "./outline.js";

// `answered` gets the entry whenever the server has given it anew.
export async function entryView(draft, query, reopen, answered) {
  const { section, entry: name } = query;
  const request = (fields) => draft.request("entry", { section, name, ...fields });
  const [body, outcome] = [element("div"), element("div", { class: "refused" })];
  const readOnly = Boolean(draft.state.locked);
  let [entry, asYaml] = [await request(), false];

  // Each change is made to the texts that the form began with. What was typed on the way, such as an empty
  // field, then costs the file no comment, order or style.
  function form() {
    const start = { ...draft.fields, section, name, seen: entry.seen };
    const send = (fields, show = () => {}) =>
      draft.soon(() =>
        attempt(outcome, async () => {
          const answer = await draft.change("entry", { ...start, ...fields });
          show(answer);
          answered(answer);
        }),
      );
    if (asYaml || !entry.layout)
      return yamlEditor(entry.yaml, name, readOnly, (yaml) => send({ change: "yaml", yaml })).node;
    const change = { change: "fields", fields: entry.fields };
    const reshape = async () => {
      await draft.settled();
      if (!draft.refused) reopen();
    };
    const fields = fieldsForm(section, entry, readOnly, () => send(change, fields.show), reshape);
    const grid = entry.grid && rowsForm((rows) => send(Object.assign(change, { rows }), fields.show));
    return section === "readings" ? [fields.usual, grid, fields.folded] : [grid, fields.usual, fields.folded];
  }

  function rowsForm(changed) {
    const { columns } = entry.grid;
    const column = query.member ? columns.findIndex(({ list }) => list === query.list) : -1;
    const add = (list, text, isWalking) =>
      button(text, () =>
        askNewMember(
          draft,
          list,
          async (member) => (!isWalking && (await startWalk(draft, list, member))) || reopen(),
        ),
      );
    const lists = columns.filter(({ list }) => list && list !== query.list);
    const tools =
      section === "enums"
        ? [add(name, words("add_member"), false)]
        : lists.map(({ list, title }) => add(list, words("add_member_to", { list: title }), column >= 0));
    const only = column >= 0 && { column, value: query.member };
    return gridForm(entry.grid, { readOnly, changed, only, tools, addsRows: section !== "enums" });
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
  const { clause, entity } =
    draft.state.outline.find((own) => own.section === section && own.name === name) ?? {};
  const isEntry = section !== "edition";
  const isWalk = query.member && entry.grid;
  answered(entry);
  return [
    isWalk && (await walkBanner(draft, query, entry)),
    element("h2", {}, titleOf(draft, section, name)),
    isEntry &&
      element(
        "div",
        { class: "about" },
        remarks(words(`one_${section}`), entity, citation(clause)),
        !isWalk &&
          row(
            entry.layout && toggle,
            !readOnly && [
              entry.inherited && act("revert", "revert"),
              entry.exists && act("remove", "remove"),
            ],
          ),
      ),
    isEntry && entry.note && element("p", { class: "muted" }, entry.note),
    entry.exists ? fill(body, form()) : notice("note", words("no_entry")),
    outcome,
  ];
}
