// The screen that takes a register to a run folder.

import { accountTables } from "../common/account.js";
import { cellDiagnostics } from "../common/cell_diagnostics.js";
import { card, disclosure, element, field, fill, input, muted, row, select } from "../common/dom.js";
import { notice, refusal } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { go, href } from "../common/route.js";
import { runFiles } from "../common/run_files.js";
import { ask, fileAddress } from "../common/server.js";
import { words } from "../common/words.js";
import { draftsSettled } from "../edit/draft.js";
import { coverForm } from "./cover_form.js";
import { mappingScreen } from "./mapping_screen.js";
import { newChoices, runChoices } from "./settings_form.js";

// What was chosen for each edition outlives a visit to another screen.
const remembered = { edition: "", choices: new Map(), formats: "xlsx,html" };
const FORMATS = {
  "xlsx,html": "formats_usual",
  "xlsx,html,docx": "formats_paper",
  "xlsx,html,csv": "formats_all",
  "csv,html": "formats_large",
};

export async function screen(query) {
  await draftsSettled();
  const { editions, usual, warning } = await ask("editions");
  const wanted = [query.edition, remembered.edition, usual];
  const chosen = wanted.map((name) => editions.find((one) => one.name === name)).find(Boolean) ?? editions[0];
  const edition = (remembered.edition = chosen.name);
  if (!remembered.choices.has(edition)) remembered.choices.set(edition, newChoices());
  const [about, rest, outcome] = [element("div"), element("div"), element("div", { class: "outcome" })];
  await attempt(rest, async () => {
    const settings = await ask("settings", { edition });
    fill(about, aboutEdition(chosen, settings));
    const blocks = runChoices(settings, remembered.choices.get(edition), outcome);
    // Apart from the outcome, which any change of the settings empties.
    blocks.mapping = element("div");
    return [
      element(
        "div",
        { class: "pair" },
        card(words("step_register"), blocks.register, row(mappingButton(edition, blocks, outcome))),
        card(words("step_settings"), blocks.settings, startRow(edition, blocks, outcome, settings)),
      ),
      blocks.mapping,
      outcome,
    ];
  });
  const first = card(words("step_ruleset"), editionPicker(editions, chosen), about);
  return { node: element("div", { class: "page" }, warning && notice("warning", warning), first, rest) };
}

function editionPicker(editions, chosen) {
  const open = (edition) => go("run", { edition });
  const families = [...new Set(editions.map(({ id }) => id))].map((id) =>
    editions.findLast((one) => one.id === id),
  );
  const family = families.find(({ id }) => id === chosen.id);
  const described = ({ name, edition, status, pinned, shipped }) => [
    name,
    [edition, status, pinned && words("pinned"), !shipped && name].filter(Boolean).join(" · "),
  ];
  const own = editions.filter(({ id }) => id === chosen.id).map(described);
  const titles = families.map(({ name, id, title }) => [name, `${title} (${id})`]);
  return element(
    "div",
    { class: "edition-picker" },
    field(words("ruleset"), select(titles, family.name, open, { name: "ruleset" })),
    field(words("edition"), select(own, chosen.name, open, { name: "edition" })),
  );
}

function aboutEdition({ name: edition, has_draft }, settings) {
  const link = (kind, text, attributes) =>
    element("a", { class: "button", href: fileAddress(kind, { edition }), ...attributes }, words(text));
  return [
    has_draft && notice("warning", words("runs_as_saved")),
    element("p", { class: "muted" }, settings.document),
    settings.note && element("p", { class: "muted" }, settings.note),
    row(
      link("template", "download_template", { download: true }),
      link("ruleset", "read_ruleset", { target: "_blank" }),
      element("a", { class: "button", href: href("run", { edition, screen: "text" }) }, words("text_title")),
    ),
  ];
}

function mappingButton(edition, blocks, outcome) {
  const choices = remembered.choices.get(edition);
  const saved = async (name) => {
    choices.mapping = name;
    await blocks.mappingsChanged();
    fill(blocks.mapping);
    fill(outcome, notice("success", words("mapping_saved", { name })));
  };
  const open = () =>
    mappingScreen(blocks.mapping, { edition, register: choices.register, mapping: choices.mapping }, saved);
  return actionButton(words("mapping_open"), blocks.mapping, open);
}

function startRow(edition, blocks, outcome, settings) {
  const cover = coverForm(settings.cover);
  const chooseFormats = (value) => {
    remembered.formats = value;
    cover.node.hidden = !value.includes("docx");
  };
  chooseFormats(remembered.formats);
  const label = input("", () => {});
  const work = async () => {
    const fields = { edition, formats: remembered.formats, label: label.value };
    const running = blocks.perform("run", { ...fields, cover: cover.node.hidden ? {} : cover.given() });
    outcome.scrollIntoView({ block: "nearest" });
    return finished(await running);
  };
  const explain = (fault) =>
    card(
      words("run_refused"),
      fault.diagnostics?.some(({ mappable }) => mappable) &&
        row(words("mapping_offer"), mappingButton(edition, blocks, outcome)),
      fault.diagnostics ? cellDiagnostics(fault.diagnostics) : refusal(fault),
    );
  const formats = Object.entries(FORMATS).map(([value, name]) => [value, words(name)]);
  const start = element(
    "div",
    { class: "row start" },
    actionButton(words("start_run"), outcome, work, { class: "primary", explain }),
    select(formats, remembered.formats, chooseFormats, { "aria-label": words("formats") }),
  );
  return [field(words("run_name"), label), cover.node, start];
}

function finished(run) {
  return card(
    words("run_done"),
    notice("success", words("run_written", { name: run.name })),
    row(
      element("a", { class: "button primary", href: href("trace", { run: run.name }) }, words("to_results")),
      runFiles(run),
    ),
    run.account && disclosure(run.account.line, () => accountTables(run.account)),
    run.diagnostics.length > 0 && muted(words("warnings", { count: run.diagnostics.length })),
    cellDiagnostics(run.diagnostics),
  );
}
