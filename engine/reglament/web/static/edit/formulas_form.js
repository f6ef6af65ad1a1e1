// An entry's formulas or cases, with their typeset form.

import { button, element, fill, math, row } from "../common/dom.js";
import { words } from "../common/words.js";
import { formulaEditor } from "./code_editor.js";
import { textField } from "./text_field.js";

const [LARGEST_TYPE, SMALLEST_TYPE] = [16, 12];
const KEYS = ["formula", "when", "then", "else", "from", "to"];

// A wide formula is set smaller, as far as it stays legible; after that it scrolls.
function fit(preview) {
  preview.style.fontSize = "";
  const share = preview.clientWidth / preview.scrollWidth;
  if (share < 1)
    preview.style.fontSize = `${Math.max(Math.floor(LARGEST_TYPE * share * 0.95), SMALLEST_TYPE)}px`;
}

export function formulasForm(section, fields, readOnly, changed) {
  const [preview, formulas] = [element("div", { class: "preview" }), element("div", { class: "formulas" })];
  const editors = new Map();
  const fitting = new ResizeObserver(() => requestAnimationFrame(() => fit(preview)));
  let completions = [];

  function show(answer) {
    // A ruleset that cannot be read has no names to offer, so the last ones stay.
    completions = answer.completions ?? completions;
    fill(preview, answer.preview && math(answer.preview));
    fitting.disconnect();
    fitting.observe(preview);
    for (const [path, editor] of editors) editor.mark(answer.marks?.[path] ?? []);
  }

  // An `optional` formula that is emptied is left out.
  function formula(holder, key, path, label, optional = false) {
    const set = (text) => changed((holder[key] = optional && !text.trim() ? undefined : text));
    const editor = formulaEditor(String(holder[key] ?? ""), label, readOnly, set, () => completions);
    editors.set(path + key, editor);
    return element("div", { class: "field" }, element("span", {}, label), editor.node);
  }

  function formulasOf(holder, path) {
    return KEYS.filter((key) => key in holder).map((key) =>
      formula(holder, key, path, words(`formula_${key}`)),
    );
  }

  function rearranged(work) {
    return () => {
      work();
      draw();
      changed();
    };
  }

  function caseRow(own, index, cases) {
    const tool = (sign, name, work, disabled) =>
      button(sign, rearranged(work), { title: words(name), "aria-label": words(name), disabled });
    const tools = row(
      tool(
        "↑",
        "raise_case",
        () => cases.splice(index - 1, 2, own, cases[index - 1]),
        !index || "else" in own,
      ),
      tool("+", "add_case", () => cases.splice(index, 0, { when: "", then: "" })),
      tool("×", "remove_case", () => removeCase(index), cases.length === 1),
    );
    const about = ["label", "clause"].map((key) =>
      textField(
        own,
        key,
        readOnly,
        changed,
        { placeholder: words(`case_${key}`), name: `case_${key}` },
        false,
      ),
    );
    return element(
      "div",
      { class: "case" },
      element("div", { class: "pair-of" }, formulasOf(own, `cases/${index}/`)),
      element("div", { class: "about" }, about, !readOnly && tools),
    );
  }

  function removeCase(index) {
    const { cases } = fields;
    cases.splice(index, 1);
    if (cases.length === 1 && Object.keys(cases[0]).join() === "else") {
      fields.formula = cases[0].else;
      delete fields.cases;
    }
  }

  // A new case comes last but for `else`, which a single formula becomes.
  function addCase() {
    const cases = (fields.cases ??= [{ else: fields.formula }]);
    delete fields.formula;
    cases.splice(cases.length - ("else" in cases.at(-1)), 0, { when: "", then: "" });
  }

  function draw() {
    for (const path of editors.keys())
      if (path.startsWith("cases/") || KEYS.includes(path)) editors.delete(path);
    const cases = Array.isArray(fields.cases) ? fields.cases : [];
    const hasCases = ["rules", "functions"].includes(section) && !readOnly;
    const lacksElse = cases.length > 0 && !cases.some((own) => "else" in own);
    fill(
      formulas,
      formulasOf(fields, ""),
      Object.keys(fields.with ?? {}).map((port) => formula(fields.with, port, "with/", port)),
      cases.map(caseRow),
      hasCases &&
        row(
          button(words("new_case"), rearranged(addCase)),
          lacksElse &&
            button(
              words("new_else"),
              rearranged(() => cases.push({ else: "" })),
            ),
        ),
      !readOnly && element("small", {}, words("formula_hint")),
    );
    return [preview, formulas];
  }

  return { draw, formula, show };
}
