// A table or a scale as a grid of cells.

import { button, element, muted, row } from "../common/dom.js";
import { grid, heading } from "../common/grid.js";
import { words } from "../common/words.js";

export function gridForm({ columns, rows, default: value }, readOnly, send) {
  const node = element("div", { class: readOnly ? "" : "editable" });

  async function changed() {
    const cells = (data) => columns.map((_, index) => String(data[index] ?? ""));
    send({ change: "rows", rows: (await made).getData().map(cells) });
  }

  const remover = {
    width: 44,
    hozAlign: "center",
    formatter: (cell) =>
      button("×", () => cell.getRow().delete().then(changed), {
        title: words("remove_row"),
        "aria-label": words("remove_row"),
      }),
  };
  const made = grid(
    node,
    {
      data: rows.map((cells) => ({ ...cells })),
      layout: "fitColumns",
      renderVertical: "basic",
      columnDefaults: { headerSort: false, headerWordWrap: true },
      columns: [
        ...columns.map((column, index) => columnOf(column, index, readOnly)),
        ...(readOnly ? [] : [remover]),
      ],
    },
    { cellEdited: changed },
  );
  const add = button(words("add_row"), async () => (await made).addRow({}));
  return [
    node,
    value && muted(words("other_keys", { value })),
    !readOnly && row(add, muted(words("grid_hint"))),
  ];
}

function columnOf({ title, choices }, index, readOnly) {
  const labels = new Map(choices);
  const text = (value) => element("span", {}, labels.get(value) ?? value);
  const values = choices.map(([value, label]) => ({ value, label }));
  const editor = choices.length
    ? { editor: "list", editorParams: { values, itemFormatter: (_label, value) => text(value) } }
    : { editor: "input", editorParams: { selectContents: true } };
  return {
    field: String(index),
    minWidth: 110,
    variableHeight: true,
    formatter: (cell) => text(cell.getValue()),
    ...heading(title),
    ...(!readOnly && editor),
  };
}
