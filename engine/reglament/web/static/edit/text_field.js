// A field for a text of a ruleset. Of a text in two languages, it edits the one that the page is in.

import { element, field } from "../common/dom.js";
import { language, words } from "../common/words.js";

export function textField(
  owner,
  key,
  readOnly,
  changed,
  { tag = "input", caption, hint, ...attributes } = {},
  labelled = true,
) {
  const both = owner[key] instanceof Object && owner[key];
  const control = element(tag, { name: key, readonly: readOnly, ...attributes });
  control.value = (both ? (both[language()] ?? Object.values(both)[0]) : owner[key]) ?? "";
  // An empty text is left out of the request, but keeps its place for when it is typed again.
  control.addEventListener("input", () => {
    const text = control.value.trim() && control.value;
    if (both) both[language()] = text;
    owner[key] = text ? both || text : undefined;
    changed();
  });
  if (!labelled) control.ariaLabel = attributes.placeholder;
  return labelled ? field(caption ?? words(`field_${key}`), control, hint) : control;
}
