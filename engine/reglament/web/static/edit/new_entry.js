// A new entry, from its label and the few things that are hard to change afterwards.

import { checkbox, element, field, fill, input, select } from "../common/dom.js";
import { go, href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { openDialog } from "./dialog.js";

const ASKED = {
  rules: "entity symbol unit clause",
  inputs: "entity type symbol unit clause optional",
  parameters: "type symbol unit clause",
  tables: "keys type unit clause columns",
  scales: "type unit clause",
  functions: "args clause",
  checks: "entity clause",
  readings: "clause options",
  enums: "members",
  entities: "parent key_label",
  axes: "clause",
};
const MOST_KEYS = 3;

export async function askNewEntry(draft, open) {
  if (!(await draft.mayLeave())) return;
  const { entities, usual, types } = await ask("entry-choices", draft.fields);
  const given = {
    section: "rules",
    label: "",
    name: "",
    entity: usual ?? "",
    type: "number",
    optional: true,
    keys: [],
  };
  const rest = element("div", { class: "fields" });
  const text = (key, hint) =>
    field(
      words(`field_${key}`),
      input(given[key], (value) => (given[key] = value), { name: key }),
      hint,
    );
  const chosen = (key, choices) =>
    field(
      words(`field_${key}`),
      select(choices, given[key], (value) => (given[key] = value), { name: key }),
    );
  const lines = (key, caption) =>
    field(
      words(caption),
      element(
        "textarea",
        { name: key, rows: 3, oninput: (event) => (given[key] = event.target.value) },
        given[key],
      ),
      words(`${caption}_hint`),
    );
  const keyChoices = [["", "—"], ["range", words("key_range")], ...types];
  const key = (_, index) =>
    field(
      words("key_number", { number: index + 1 }),
      select(keyChoices, given.keys[index], (value) => (given.keys[index] = value), {
        name: `key${index + 1}`,
      }),
    );
  const controls = {
    entity: () => chosen("entity", entities),
    parent: () => chosen("parent", [["", "—"], ...entities]),
    type: () => chosen("type", types),
    optional: () =>
      checkbox(words("field_optional"), given.optional, (checked) => (given.optional = checked)),
    keys: () => Array.from({ length: MOST_KEYS }, key),
    columns: () => lines("columns", "field_columns"),
    members: () => lines("members", "field_members"),
    options: () => lines("members", "field_options"),
    args: () => text("args", words("list_hint")),
  };
  const asked = () => ASKED[given.section].split(" ");
  const draw = () =>
    fill(
      rest,
      asked().map((own) => controls[own]?.() ?? text(own)),
    );

  const name = input("", (value) => (given.name = value), { name: "name" });
  async function propose() {
    const { section, label } = given;
    const proposal = await ask("propose", { ...draft.fields, section, label }).catch(() => ({ name: "" }));
    if (label === given.label) name.placeholder = proposal.name;
  }

  let timer = 0;
  function labelled(value) {
    given.label = value;
    clearTimeout(timer);
    timer = setTimeout(propose, 250);
  }

  const sections = Object.keys(ASKED).map((own) => [own, words(`one_${own}`)]);
  const content = [
    field(
      words("what_to_add"),
      select(sections, given.section, (value) => draw((given.section = value)), { name: "section" }),
    ),
    field(words("field_label"), input("", labelled, { name: "label", autofocus: true })),
    rest,
    field(words("name"), name, words("name_proposed")),
  ];
  draw();
  openDialog(words("add_entry"), content, words("create"), async () => {
    const keys = ["section", "label", "name", ...asked().map((own) => (own === "options" ? "members" : own))];
    const fields = Object.fromEntries(keys.map((own) => [own, given[own]]));
    const query = { edition: draft.edition, ...(await draft.request("add-entry", fields)) };
    // An entry that was removed and is made again is at the address that is open.
    if (location.hash === href("edit", query)) open(query);
    else go("edit", query);
  });
}
