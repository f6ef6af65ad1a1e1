// The export's sheets, columns and unknown values on the left, and what they stand for on the right.
// A guess is only ever a button: nothing applies until it is pressed.

import { button, card, disclosure, element, field, fill, input, muted, row, select, table } from "../common/dom.js";
import { notice, refusal } from "../common/notices.js";
import { actionButton, perform } from "../common/progress.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { MappingDocument } from "./mapping_document.js";

// `fields` name the edition, the register and the saved mapping to begin with. `saved` gets the new one's name.
export async function mappingScreen(place, fields, saved) {
  let found = await perform(place, "mapping-survey", fields);
  const mapping = new MappingDocument(found.document);
  const [body, status] = [element("div"), element("div")];
  const opened = new Set();
  let latest = 0;

  async function changed() {
    const turn = ++latest;
    body.inert = true;
    try {
      const fresh = await perform(status, "mapping-survey", { ...fields, document: mapping.content });
      if (turn !== latest) return;
      found = fresh;
      fill(status);
    } catch (fault) {
      fill(status, refusal(fault));
    }
    body.inert = false;
    draw();
  }

  const changing = (change) => (value) => {
    change(value);
    changed();
  };

  function guessButton(label, accept) {
    return button(words("mapping_perhaps", { label }), changing(accept), { class: "guess" });
  }

  function inputSelect(sheet, value, first, change, label) {
    const node = select(first, value ?? "", changing(change), { "aria-label": label });
    const groups = new Map();
    for (const id of new Set([...sheet.inputs, ...(found.inputs[value] ? [value] : [])])) {
      const { table: title, label: text } = found.inputs[id];
      if (!groups.has(title)) groups.set(title, node.appendChild(element("optgroup", { label: title })));
      groups.get(title).append(element("option", { value: id, selected: id === value }, text));
    }
    return node;
  }

  function columnRow(sheet, column) {
    const rule = mapping.column(sheet, column);
    const meant = column.input ?? rule.input ?? "";
    const choose = (id) => mapping.setColumn(sheet, column, { input: id });
    const first = [
      ["", words("mapping_unknown")],
      ["ignore", words("mapping_ignore")],
    ];
    const unit = found.inputs[meant]?.unit;
    const setUnit = (event) => mapping.setColumn(sheet, column, { ...rule, input: meant, unit: event.target.value.trim() });
    const name = column.header || column.letter;
    return [
      [muted(column.letter), " ", element("b", {}, column.header), element("small", {}, column.samples.join("; "))],
      inputSelect(sheet, meant, first, choose, name),
      meant
        ? unit &&
          input(rule.unit, () => {}, {
            onchange: changing(setUnit),
            placeholder: words("mapping_unit", { unit }),
            "aria-label": `${name}: ${words("mapping_unit", { unit })}`,
          })
        : column.guess && guessButton(found.inputs[column.guess].label, () => choose(column.guess)),
    ];
  }

  function settingField(sheet, name, label, first = []) {
    const value = mapping.setting(sheet, name);
    // Several levels of headings can only be written by hand, and are left as they are.
    if (Array.isArray(value)) return null;
    const change = (id) => mapping.setSetting(sheet, name, id);
    return field(label, inputSelect(sheet, value, [["", words("mapping_nothing")], ...first], change, label));
  }

  function wideFields(sheet) {
    const wide = { ...mapping.setting(sheet, "wide"), ...halves.get(sheet.entry) };
    return ["headers", "cells"].map((part) => {
      const change = (id) => {
        const next = { ...wide, [part]: id };
        halves.set(sheet.entry, next);
        mapping.setSetting(sheet, "wide", next.headers && next.cells && next);
      };
      const label = words(`mapping_wide_${part}`);
      return field(label, inputSelect(sheet, wide[part], [["", words("mapping_nothing")]], change, label));
    });
  }

  function constantField(id) {
    const { label, choices } = found.inputs[id];
    const change = changing((value) => mapping.setConstant(id, value));
    const value = mapping.constants()[id] ?? "";
    const control = choices.length
      ? select([["", ""], ...withOwn(choices, value)], value, change)
      : input(value, () => {}, { onchange: (event) => change(event.target.value.trim()) });
    return field(words("mapping_constant", { label }), control);
  }

  function furtherSettings(sheet) {
    const given = [...Object.keys(mapping.constants()), ...added].filter((id) => found.inputs[id]);
    const label = words("mapping_add_constant");
    const more = inputSelect(sheet, "", [["", words("mapping_nothing")]], (id) => id && added.add(id), label);
    return element(
      "div",
      { class: "fields" },
      wideFields(sheet),
      settingField(sheet, "sheet_names", words("mapping_sheet_names")),
      !sheet.headings.length && settingField(sheet, "headings", words("mapping_headings")),
      field(label, more),
      [...new Set(given)].map(constantField),
    );
  }

  function sheetBlock(sheet) {
    const choose = (name) => mapping.setSetting(sheet, "table", name);
    const tables = [["", words("mapping_unknown")], ["ignore", words("mapping_ignore")], ...found.tables];
    const titleOf = (name) => found.tables.find(([own]) => own === name)[1];
    const heading = [
      element("h3", {}, sheet.name),
      select(tables, sheet.table ?? "", changing(choose), { "aria-label": sheet.name }),
      !sheet.table && sheet.guess && guessButton(titleOf(sheet.guess), () => choose(sheet.guess)),
    ];
    const columns = sheet.table === "ignore" || !(sheet.table || sheet.guess) ? [] : sheet.columns;
    const further = disclosure(words("mapping_more"), () => furtherSettings(sheet), opened.has(sheet.entry));
    further.addEventListener("toggle", () => opened[further.open ? "add" : "delete"](sheet.entry));
    const lacking = sheet.absent.map((id) => found.inputs[id].label);
    const headings = words("mapping_headings_found", { texts: sheet.headings.join("; ") });
    return [
      table(null, [heading, ...columns.map((column) => columnRow(sheet, column))]),
      sheet.headings.length > 0 && settingField(sheet, "headings", headings, [["ignore", words("mapping_ignore")]]),
      lacking.length > 0 && notice("warning", words("mapping_absent", { labels: [...new Set(lacking)].join(", ") })),
      columns.length > 0 && further,
    ];
  }

  function valueRow(entry) {
    const { label, choices } = found.inputs[entry.input];
    const choose = (name) => mapping.setValue(entry, name);
    const about = [label, entry.count && words("mapping_cells", { count: entry.count })].filter(Boolean).join(" · ");
    const options = [["", words("mapping_unknown")], ...withOwn(choices, entry.meant)];
    return [
      [element("b", {}, entry.value), element("small", {}, about)],
      select(options, entry.meant ?? "", changing(choose), { "aria-label": entry.value }),
      entry.guess && guessButton(choices.find(([name]) => name === entry.guess)[1], () => choose(entry.guess)),
    ];
  }

  function draw() {
    const values = [...found.values, ...mapping.values().filter((entry) => found.inputs[entry.input])];
    values.sort((one, other) => `${one.input} ${one.value}`.localeCompare(`${other.input} ${other.value}`));
    const heading = [element("h3", {}, words("mapping_values")), "", ""];
    fill(body, found.sheets.map(sheetBlock), values.length > 0 && table(null, [heading, ...values.map(valueRow)]));
  }

  // A wide block is chosen in two lists, and a constant's input before its value.
  const [halves, added] = [new Map(), new Set()];
  const name = input(fields.mapping?.replace(/^.*\/|\.ya?ml$/g, ""), () => {}, { name: "mapping_name" });
  const save = async () => {
    const answer = await ask("mapping-save", { ...fields, name: name.value, document: mapping.content });
    saved(answer.mapping);
  };
  const confirm = actionButton(words("mapping_save"), status, save, { class: "primary" });
  draw();
  const footer = element(
    "div",
    { class: "start" },
    status,
    row(words("mapping_name"), name, confirm, button(words("cancel"), () => fill(place))),
  );
  name.setAttribute("aria-label", words("mapping_name"));
  return element("div", { class: "mapping" }, card(words("mapping"), muted(words("mapping_intro")), body, footer));
}

// A mapping that was written by hand may spell a member in its own way.
function withOwn(choices, value) {
  return !value || choices.some(([name]) => name === value) ? choices : [...choices, [value, value]];
}
