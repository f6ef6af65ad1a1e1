// The lines of the Word document's title page. This browser keeps them for the next run.

import { element, field, input } from "../common/dom.js";
import { words } from "../common/words.js";

export function coverForm(names) {
  const values = JSON.parse(localStorage.getItem("cover") ?? "{}");
  const set = (name) => (text) => {
    values[name] = text;
    localStorage.setItem("cover", JSON.stringify(values));
  };
  const fields = names.map((name) => field(words(`cover_${name}`), input(values[name], set(name), { name })));
  const [first, ...others] = fields;
  const node = element(
    "fieldset",
    {},
    element("legend", {}, words("cover")),
    first,
    element("div", { class: "fields", style: "grid-template-columns: 1fr 1fr" }, others),
  );
  return { node, given: () => Object.fromEntries(names.map((name) => [name, values[name] ?? ""])) };
}
