// Rows of cells in a grid, which also takes a block pasted from a spreadsheet.

import { button, element, fill, muted, row } from "../common/dom.js";
import { grid, heading, widthFor } from "../common/grid.js";
import { notice } from "../common/notices.js";
import { words } from "../common/words.js";

// As a Russian spreadsheet writes them.
const TRUTHS = { __proto__: null, истина: "true", ложь: "false" };

// `changed` gets all the rows. With `only`, the grid shows just those that have a value in a column.
export function gridForm(
  { columns, rows },
  { readOnly, changed, only, tools = [], addsRows = true, hint = true },
) {
  const [node, complaint] = [element("div", { class: readOnly ? "" : "editable" }), element("div")];
  const isShown = (cells) => !only || cells[only.column] === only.value;
  const blank = () => (only ? { [only.column]: only.value } : {});
  const data = rows.filter(isShown).map((cells) => ({ ...cells }));
  let [table, edited] = [null, null];

  function send() {
    const cells = (own) => columns.map((_, index) => String(own[index] ?? ""));
    fill(complaint);
    changed([...rows.filter((own) => !isShown(own)), ...table.getData().map(cells)]);
  }

  async function paste(event) {
    const block = cellsOf(event.clipboardData.getData("text/plain"));
    if (!edited || readOnly || (block.length === 1 && block[0].length === 1)) return;
    event.preventDefault();
    const start = edited;
    const targets = [...columns.keys()].filter(
      (index) => index >= Number(start.getField()) && !columns[index].hidden,
    );
    const width = Math.max(...block.map((cells) => cells.length));
    start.cancelEdit();
    if (width > targets.length)
      return fill(complaint, notice("error", words("block_too_wide", { width, room: targets.length })));
    const [all, first] = [table.getData(), start.getRow().getPosition() - 1];
    block.forEach((cells, line) => {
      const own = (all[first + line] ??= blank());
      cells.forEach((text, offset) => (own[targets[offset]] = chosen(columns[targets[offset]], text)));
    });
    await table.replaceData(all);
    send();
  }

  const remover = {
    width: 44,
    hozAlign: "center",
    formatter: (cell) =>
      button("×", () => cell.getRow().delete().then(send), {
        title: words("remove_row"),
        "aria-label": words("remove_row"),
      }),
  };
  const options = {
    data: data.length || readOnly ? data : [blank()],
    layout: "fitColumns",
    renderVertical: "basic",
    columnDefaults: { headerSort: false, headerWordWrap: true },
    columns: [
      ...columns.map((column, index) => columnOf(column, index, rows, readOnly)),
      ...(readOnly ? [] : [remover]),
    ],
  };
  const made = grid(node, options, { cellEdited: send, cellEditing: (cell) => (edited = cell) }).then(
    (own) => (table = own),
  );
  node.addEventListener("paste", paste);
  const add = addsRows && button(words("add_row"), async () => (await made).addRow(blank()));
  return [node, complaint, !readOnly && [row(add, tools), hint && muted(words("paste_hint"))]];
}

// As Excel copies them: a cell with a line break or a tab is in quotes.
function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text
    .replace(/\r?\n$/, "")
    .matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r?\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

// A typed text may be a part of the one label that it means; a pasted one must be the whole.
function chosen({ choices }, text, inPart = false) {
  const meant = TRUTHS[text.toLowerCase()] ?? text;
  if (choices.some(([value]) => value === meant)) return meant;
  const having = (fits) =>
    choices.filter(([, label]) => fits(label.toLowerCase(), text.trim().toLowerCase()));
  const whole = having((label, typed) => label === typed);
  const found =
    whole.length || !inPart || !text.trim() ? whole : having((label, typed) => label.includes(typed));
  return found.length === 1 ? found[0][0] : text;
}

function columnOf({ title, choices, hidden }, index, rows, readOnly) {
  const labels = new Map(choices);
  const text = (value) => element("span", {}, labels.get(value) ?? value);
  const values = choices.map(([value, label]) => ({ value, label }));
  const list = {
    values,
    autocomplete: true,
    listOnEmpty: true,
    freetext: true,
    filterDelay: 0,
    placeholderEmpty: words("nothing_found"),
  };
  const editor = choices.length
    ? {
        editor: "list",
        mutatorEdit: (typed) => chosen({ choices }, typed ?? "", true),
        editorParams: { ...list, itemFormatter: (_label, value) => text(value) },
      }
    : { editor: "input", editorParams: { selectContents: true } };
  // Wide enough that no word is broken, and the wider the more it holds.
  const cells = rows.map((own) => labels.get(own[index]) ?? own[index]);
  return {
    field: String(index),
    visible: !hidden,
    widthGrow: [...cells, ...labels.values()].some((own) => own.length > 20) ? 2 : 1,
    variableHeight: true,
    formatter: (cell) => text(cell.getValue()),
    ...heading(title),
    minWidth: Math.min(Math.max(widthFor([title, ...cells]) - 16, 80), 260),
    ...(!readOnly && editor),
  };
}
