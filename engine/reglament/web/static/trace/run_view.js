// One run: its tables, and beside them the derivation of the value that was clicked.

import { accountTables } from "../common/account.js";
import { cellDiagnostics } from "../common/cell_diagnostics.js";
import { badge, button, card, element, fill, muted, row, select, table } from "../common/dom.js";
import { diagnosticList, notice, refusal } from "../common/notices.js";
import { actionButton, perform } from "../common/progress.js";
import { go } from "../common/route.js";
import { runFiles } from "../common/run_files.js";
import { ask } from "../common/server.js";
import { moment, words } from "../common/words.js";
import { derivationPanel } from "./derivation.js";
import { stepOf } from "./links.js";
import { resultsTable } from "./results_table.js";

export async function screen({ run }) {
  const extra = element("div", { class: "extra" });
  const work = async () => verdict(await perform(extra, "verify", { run }), extra);
  const verify = actionButton(words("verify"), extra, work);
  let overview;
  try {
    overview = await ask("overview", { run });
  } catch (fault) {
    // A run that was altered does not open, and verifying it says what was altered.
    const altered = fault.diagnostics?.some(({ code }) => code === "folder.altered");
    return { node: element("div", { class: "page" }, refusal(fault), altered && [row(verify), extra]) };
  }
  const [results, side] = [
    element("section", { class: "results" }),
    element("aside", { class: "derivation" }),
  ];
  const node = element(
    "div",
    { class: "wide" },
    head(overview, verify, extra),
    extra,
    element("div", { class: "split" }, results, side),
  );
  let shownTable = null;

  function follow(query) {
    if (query.run !== run) return false;
    const step = stepOf(query);
    const chosen = tableFor(overview.tables, query.table, step);
    const where = { run, table: chosen?.name };
    if (chosen !== shownTable) {
      fill(
        results,
        chosen ? resultsTable(where, chosen, tablePicker(overview.tables, where)) : muted(words("no_rows")),
      );
    }
    shownTable = chosen;
    fill(side, step && derivationPanel(where, step));
    return true;
  }

  return { node, follow };
}

// Unless one is named: the table of the step, or else the largest one with a headline result.
function tableFor(tables, name, step) {
  const weight = ({ columns, size }) => size * columns.some(({ main }) => main);
  return (
    tables.find((one) => one.name === name) ??
    tables.find(({ columns }) => step && columns.some(({ variable }) => variable === step.name)) ??
    [...tables].sort((one, other) => weight(other) - weight(one))[0]
  );
}

function tablePicker(tables, { run, table: chosen }) {
  const choices = tables.map(({ name, title, inputs }) => [
    name,
    inputs ? `${words("register")}: ${title}` : title,
  ]);
  return select(choices, chosen, (name) => go("trace", { run, table: name }), {
    name: "table",
    "aria-label": words("table"),
  });
}

function head(overview, verify, extra) {
  const opener = (text, content) => button(text, () => fill(extra, closable(extra, text, content())));
  const settings = () =>
    table(
      null,
      overview.settings.map(([name, value, unusual]) => [
        name,
        [value, " ", unusual && badge(words("not_default"), "warning")],
      ]),
    );
  const count = overview.diagnostics.length;
  return element(
    "div",
    { class: "head" },
    element(
      "div",
      {},
      element("h1", {}, overview.title),
      muted([overview.label, overview.ruleset, moment(overview.created), overview.name].filter(Boolean).join(" · ")),
    ),
    row(
      overview.settings.length > 0 && opener(words("settings"), settings),
      overview.account && opener(words("account"), () => [overview.account.line, accountTables(overview.account)]),
      count > 0 && opener(words("warnings", { count }), () => cellDiagnostics(overview.diagnostics)),
      runFiles(overview),
      verify,
    ),
  );
}

function closable(place, title, ...content) {
  return card(
    title,
    button(words("close"), () => fill(place), { class: "corner" }),
    content,
  );
}

function verdict({ passed, whole, verdict: text, diagnostics }, place) {
  return closable(
    place,
    words("verification"),
    notice(passed ? (whole ? "success" : "warning") : "error", text),
    diagnosticList(diagnostics),
  );
}
