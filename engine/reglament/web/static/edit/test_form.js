// One test: its settings, its inputs and what it expects, with its verdict after each change.

import { checkbox, disclosure, element, field, fill, input, select } from "../common/dom.js";
import { diagnosticList, notice } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { words } from "../common/words.js";
import { settingFields } from "../run/settings_form.js";
import { gridForm } from "./grid_form.js";
import { textField } from "./text_field.js";

export async function testForm(draft, place, removed) {
  const { fields, settings, tables, checks, seen, failures } = await draft.request("test-entry", place);
  const [verdict, outcome] = [element("div", { class: "verdict" }), element("div", { class: "refused" })];
  const [start, readOnly] = [{ ...draft.fields, ...place, seen }, Boolean(draft.state.locked)];
  const judge = (found) =>
    void fill(
      verdict,
      found.length
        ? [notice("error", element("b", {}, words("test_fails"))), diagnosticList(found)]
        : notice("success", words("test_passes")),
    );
  const changed = () =>
    draft.soon(() =>
      attempt(outcome, async () =>
        judge((await draft.change("test-entry", { ...start, change: "fields", fields })).failures),
      ),
    );
  const remove = actionButton(words("remove"), outcome, async () => {
    await draft.settled();
    await draft.request("test-entry", { ...place, change: "remove" });
    draft.forgetRefusal();
    removed();
  });
  const text = (key) => textField(fields, key, readOnly, changed, { caption: words(`test_${key}`) });
  const given = { parameters: (fields.parameters ??= {}), readings: (fields.readings ??= {}) };
  judge(failures);
  return [
    element("div", { class: "about" }, verdict, !readOnly && remove),
    text("name"),
    text("source"),
    ["expect", "inputs"].map((part) => [
      element("h2", {}, words(`test_${part}`)),
      sheets(fields[part], tables[part], readOnly, changed),
    ]),
    element("h2", {}, words("test_settings")),
    element(
      "fieldset",
      { class: "bare", disabled: readOnly, oninput: changed, onchange: changed },
      settingFields(settings, given),
      toleranceFields(fields),
      checkFields(fields, checks),
    ),
    outcome,
  ];
}

// `own` has the test's rows by table; `offered`, every table and column that it may have.
function sheets(own, offered, readOnly, changed) {
  const node = element("div");
  const shown = new Map();

  function sheet(name) {
    const { title = name, columns: known = [] } = offered.find((table) => table.name === name) ?? {};
    const [rows, place] = [own[name], element("div")];
    const needed = rows.length ? [] : known.filter((column) => column.needed).map((column) => column.name);
    const names = [...new Set([...needed, ...rows.flatMap(Object.keys)])];

    function draw() {
      const columns = names.map(
        (key) => known.find((column) => column.name === key) ?? { title: key, choices: [] },
      );
      const others = known
        .filter((column) => !names.includes(column.name))
        .map((column) => [column.name, column.title]);
      const more =
        others.length > 0 &&
        select([["", words("add_column")], ...others], "", (key) => draw(names.push(key)), {
          "aria-label": words("add_column"),
        });
      const taken = (lines) =>
        changed(
          (own[name] = lines.map((cells) =>
            Object.fromEntries(names.map((key, index) => [key, cells[index]])),
          )),
        );
      const grid = { columns, rows: own[name].map((cells) => names.map((key) => cells[key] ?? "")) };
      fill(
        place,
        element("h3", {}, title),
        gridForm(grid, { readOnly, changed: taken, tools: [more], hint: false }),
      );
    }

    draw();
    return place;
  }

  function drawAll() {
    for (const name of Object.keys(own)) if (!shown.has(name)) shown.set(name, sheet(name));
    const others = offered.filter(({ name }) => !(name in own)).map(({ name, title }) => [name, title]);
    const add = select([["", words("add_table")], ...others], "", (name) => drawAll((own[name] = [])), {
      "aria-label": words("add_table"),
    });
    return fill(node, [...shown.values()], !readOnly && others.length > 0 && element("p", {}, add));
  }

  return drawAll();
}

function toleranceFields(fields) {
  const byPlaces = fields.tolerance instanceof Object;
  const control = (key, value, wanted, other) =>
    input(
      value,
      (text) => {
        fields.tolerance = text.trim() ? wanted(text.trim()) : undefined;
        other().value = "";
      },
      { name: key },
    );
  const places = control(
    "places",
    byPlaces && fields.tolerance.places,
    (text) => ({ places: text }),
    () => relative,
  );
  const relative = control(
    "tolerance",
    !byPlaces && fields.tolerance,
    (text) => text,
    () => places,
  );
  return element(
    "div",
    { class: "fields" },
    field(words("test_places"), places, words("places_hint")),
    field(words("test_tolerance"), relative),
  );
}

function checkFields(fields, checks) {
  const isListed = (id) => fields.checks?.some((name) => name === id || id.endsWith(`.${name}`));
  const content = () => {
    const boxes = checks.map(([id, label]) => checkbox(label, isListed(id), collect));
    const exactly = checkbox(element("b", {}, words("exact_checks")), Boolean(fields.checks), collect);
    function collect() {
      const listed = checks.filter((_, index) => boxes[index].firstChild.checked).map(([id]) => id);
      exactly.firstChild.checked ||= listed.length > 0;
      fields.checks = exactly.firstChild.checked ? listed : undefined;
    }
    return [exactly, boxes];
  };
  return checks.length > 0 && disclosure(words("expected_checks"), content, fields.checks?.length > 0);
}
