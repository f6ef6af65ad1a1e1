// A new member of a list, and the way through the tables that need a row for it.

import { disclosure, element, field, input, row } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { go, href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { openDialog } from "./dialog.js";
import { entryLink, titleOf } from "./outline.js";

export async function askNewMember(draft, list, added) {
  if (!(await draft.mayLeave())) return;
  const given = { name: list, label: "", aliases: "" };
  const text = (key, hint) =>
    field(
      words(`field_${key}`),
      input("", (value) => (given[key] = value), { name: key }),
      hint,
    );
  const title = words("new_member_of", { list: titleOf(draft, "enums", list) });
  openDialog(title, [text("label"), text("aliases", words("aliases_hint"))], words("create"), async () =>
    added((await draft.request("add-member", given)).member),
  );
}

// Gives whether there is any table to go to.
export async function startWalk(draft, list, member) {
  const { tables } = await ask("member-tables", { ...draft.fields, name: list, member });
  if (tables.length)
    go("edit", { edition: draft.edition, section: "tables", entry: tables[0], list, member });
  return tables.length > 0;
}

export async function walkBanner(draft, { entry: table, list, member }, { fields }) {
  const { label, tables, rules } = await ask("member-tables", { ...draft.fields, name: list, member });
  const at = tables.indexOf(table);
  const step = (index, text, attributes) => {
    const query =
      index < tables.length
        ? { section: "tables", entry: tables[index], list, member }
        : { section: "enums", entry: list };
    return element(
      "a",
      { href: href("edit", { edition: draft.edition, ...query }), ...attributes },
      words(text),
    );
  };
  const isLast = at + 1 === tables.length;
  const otherwise =
    "default" in fields ? "walk_default" : fields.partial === "true" ? "walk_partial" : "walk_needed";
  const named = () =>
    element(
      "ul",
      {},
      rules.map((rule) => element("li", {}, entryLink(draft, rule.section, rule.entry))),
    );
  return notice(
    "note walk",
    element("b", {}, words("walk_step", { label, number: at + 1, count: tables.length })),
    " ",
    words(otherwise),
    isLast && rules.length > 0 && disclosure(words("walk_rules", { count: rules.length }), named),
    row(
      at > 0 && step(at - 1, "walk_back", { class: "button" }),
      step(at + 1, isLast ? "walk_done" : "walk_next", { class: "button primary" }),
    ),
  );
}
