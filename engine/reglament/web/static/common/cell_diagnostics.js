// What was found in a register, cell by cell, as a table that can be sorted and filtered.

import { element } from "./dom.js";
import { grid, heading } from "./grid.js";
import { diagnosticList } from "./notices.js";
import { words } from "./words.js";

const ROWS_A_PAGE = 15;

export function cellDiagnostics(diagnostics) {
  const inCells = ({ place }) => place.row || place.key;
  const data = diagnostics.filter(inCells).map(({ level, message, place }) => ({
    level: words(`level_${level}`),
    source: [place.file, place.sheet].filter(Boolean).join(" · "),
    line: place.row,
    cell: [place.cell, place.column].filter(Boolean).join(" · "),
    message: place.key ? `${message} (${place.key})` : message,
  }));
  const node = data.length > 0 && element("div", { class: "cell-diagnostics" });
  const column = ([field, widthGrow]) => ({ field, widthGrow, ...heading(words(`column_${field}`)) });
  const paged = data.length > ROWS_A_PAGE;
  if (node) {
    grid(node, {
      data,
      layout: "fitColumns",
      pagination: paged,
      paginationSize: ROWS_A_PAGE,
      columnDefaults: { formatter: "textarea", headerFilter: paged && "input" },
      columns: Object.entries({ level: 3, source: 4, line: 2, cell: 4, message: 10 }).map(column),
    });
  }
  return [diagnosticList(diagnostics.filter((found) => !inCells(found))), node];
}
