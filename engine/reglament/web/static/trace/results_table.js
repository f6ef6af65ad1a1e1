// A result table. The server sorts, filters and pages it; a click on a value opens its derivation.

import { element, fill, muted, row } from "../common/dom.js";
import { grid, heading } from "../common/grid.js";
import { refusal } from "../common/notices.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { stepHref } from "./links.js";

const ROWS_A_PAGE = 50;
const LETTER_WIDTH = 7.6;

export function resultsTable(where, { columns }, picker) {
  const [node, count, problem] = [element("div"), muted(" "), element("div")];
  let latest = 0;
  const nameOf = (field) => columns[Number(field)].name;

  async function load(_address, _settings, { page, size, sort, filter }) {
    const filters = Object.fromEntries(filter.map(({ field, value }) => [nameOf(field), value]));
    const order = sort.length ? { sort: nameOf(sort[0].field), descending: sort[0].dir === "desc" } : {};
    const turn = ++latest;
    const refused = (fault) => ({ rows: [], total: 0, problem: refusal(fault) });
    const answer = await ask("page", { ...where, page, size, filters, ...order }).catch(refused);
    // Tabulator drops the rows of an answer that a later request has overtaken.
    if (turn === latest) {
      fill(problem, answer.problem);
      count.textContent = words("rows", { count: answer.total });
    }
    const data = answer.rows.map(({ key, cells }) => ({ key, ...cells }));
    return { data, last_page: Math.max(Math.ceil(answer.total / size), 1) };
  }

  grid(node, {
    height: "100%",
    layout: "fitDataFill",
    columns: columns.map((column, index) => columnOf(where, column, index)),
    columnDefaults: {
      headerFilter: "input",
      headerSortTristate: true,
      headerWordWrap: true,
      maxInitialWidth: 260,
    },
    columnHeaderSortMulti: false,
    columnHeaderVertAlign: "bottom",
    ajaxURL: "page",
    ajaxRequestFunc: load,
    pagination: true,
    paginationSize: ROWS_A_PAGE,
    paginationMode: "remote",
    sortMode: "remote",
    filterMode: "remote",
    dataLoader: false,
  });
  return [
    row(picker, count, element("span", { class: "muted hint" }, words("click_hint"))),
    problem,
    element("div", { class: "holder" }, node),
  ];
}

function columnOf(where, { variable, label, unit, numeric, main }, index) {
  const link = (cell) =>
    element(
      "a",
      { href: stepHref(where, { name: variable, key: cell.getData().key, at: [] }) },
      cell.getValue(),
    );
  // Room for the heading's longest word, and for all of it in about three lines.
  const title = heading(label, unit && muted(`, ${unit}`));
  const width = Math.max(
    title.minWidth,
    Math.round(Math.min(Math.max(label.length / 2.5, 13), 28) * LETTER_WIDTH + 36),
  );
  return {
    field: String(index),
    ...title,
    ...(variable && { formatter: link }),
    ...(main && { cssClass: "main" }),
    ...(numeric && variable && { width, headerSortStartingDir: "desc" }),
    minWidth: variable ? width : Math.max(title.minWidth, 90),
    hozAlign: numeric ? "right" : "left",
    headerFilterPlaceholder: words(numeric && variable ? "filter_number" : "filter_text"),
  };
}
