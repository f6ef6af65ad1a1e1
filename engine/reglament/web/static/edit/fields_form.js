// A rule, a function, a check or a parameter: its formulas with their preview, and its texts.

import { button, element, field, fill, input, math, row } from "../common/dom.js";
import { language, words } from "../common/words.js";
import { formulaEditor } from "./code_editor.js";

export function fieldsForm(section, entry, readOnly, send) {
  const { fields } = entry;
  const [preview, formulas] = [element("div", { class: "preview" }), element("div", { class: "formulas" })];
  const editors = new Map();
  let completions = [];

  function show(answer) {
    // A ruleset with errors has no names to offer, so the last ones stay.
    completions = answer.completions ?? completions;
    fill(preview, answer.preview && math(answer.preview));
    for (const [path, editor] of editors) editor.mark(answer.marks?.[path] ?? []);
  }

  function changed() {
    send({ change: "fields", fields }, show);
  }

  function formula(holder, key, path = "") {
    const set = (text) => changed((holder[key] = text));
    const label = words(`formula_${key}`);
    const editor = formulaEditor(String(holder[key]), label, readOnly, set, () => completions);
    editors.set(path + key, editor);
    return element("div", { class: "field" }, element("span", {}, label), editor.node);
  }

  function formulasOf(holder, path) {
    return ["formula", "when", "then", "else"]
      .filter((key) => key in holder)
      .map((key) => formula(holder, key, path));
  }

  function rearrange(start, removed, ...added) {
    fields.cases.splice(start, removed, ...added);
    drawFormulas();
    changed();
  }

  function caseRow(own, index) {
    const tool = (sign, name, work) => button(sign, work, { title: words(name), "aria-label": words(name) });
    const tools = row(
      tool("+", "add_case", () => rearrange(index, 0, { when: "", then: "" })),
      tool("×", "remove_case", () => rearrange(index, 1)),
    );
    return element("div", { class: "case" }, formulasOf(own, `cases/${index}/`), !readOnly && tools);
  }

  function drawFormulas() {
    editors.clear();
    fill(formulas, formulasOf(fields), Array.isArray(fields.cases) && fields.cases.map(caseRow));
  }

  // Of a text in two languages, the form edits the one that the page is in.
  function textField(key) {
    const [holder, name] = fields[key] instanceof Object ? [fields[key], language()] : [fields, key];
    // An empty text is left out of the request, but keeps its place for when it is typed again.
    const set = (text) => changed((holder[name] = text || undefined));
    return field(words(`field_${key}`), input(holder[name], set, { name: key, readonly: readOnly }));
  }

  const texts = {
    parameters: ["value", "label", "clause", "symbol", "unit"],
    checks: ["message", "clause"],
  }[section] ?? ["label", "clause", "symbol", "unit"];
  drawFormulas();
  show(entry);
  const hint = editors.size > 0 && !readOnly && element("small", {}, words("completion_hint"));
  return [preview, formulas, hint, element("div", { class: "fields" }, texts.map(textField))];
}
