// What became of a register's sheets, rows and columns.

import { element, table } from "./dom.js";

export function accountTables({ grids }) {
  return grids.map(({ title, headings, rows }) => [element("h3", {}, title), table(headings, rows)]);
}
