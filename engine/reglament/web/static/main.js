// The top bar, and the screen that the address names.

import { button, element, fill } from "./common/dom.js";
import { refusal } from "./common/notices.js";
import { currentRoute, href } from "./common/route.js";
import { language, loadWords, setLanguage, words } from "./common/words.js";

const SECTIONS = ["run", "trace", "edit", "manual"];
let shown = null;

// A screen is loaded when it is first needed. It gives `{node, follow, mayLeave}`, and stays while `follow` takes
// the route.
async function screenFor(section, query) {
  if (query.screen === "text") return import("./text/texts.js");
  if (section === "trace" && query.old) return import("./trace/run_comparison.js");
  if (section === "trace") return import(query.run ? "./trace/run_view.js" : "./trace/run_list.js");
  if (section === "edit") return import(query.edition ? "./edit/editor.js" : "./edit/edition_list.js");
  if (section === "manual") return import("./manual/manual.js");
  return import("./run/run_form.js");
}

async function show() {
  const { path, query } = currentRoute();
  const section = SECTIONS.includes(path) ? path : SECTIONS[0];
  drawBar(section);
  if (shown?.section === section && !query.screen && shown.follow?.(query)) return;
  const own = (shown = { section });
  const screen = document.getElementById("screen");
  fill(screen, element("p", { class: "waiting" }, words("loading")));
  try {
    const loaded = await screenFor(section, query);
    // A screen that the address has left must not be made: it would take over the draft of the one in view.
    if (shown !== own) return;
    const made = await loaded.screen(query);
    if (shown !== own) return;
    fill(screen, made.node);
    Object.assign(own, made);
    made.follow?.(query);
  } catch (fault) {
    if (shown === own) fill(screen, element("div", { class: "page" }, refusal(fault)));
  }
}

function drawBar(section) {
  const tab = (name) =>
    element("a", { href: href(name), "aria-current": name === section && "page" }, words(`nav_${name}`));
  const choice = (code, name) =>
    button(name, () => switchTo(code), { lang: code, "aria-pressed": String(code === language()) });
  fill(
    document.getElementById("bar"),
    element("span", { class: "brand" }, "Reglament"),
    element("nav", {}, SECTIONS.map(tab)),
    element("span", { class: "languages" }, choice("ru", "Русский"), choice("en", "English")),
  );
}

async function mayLeave() {
  return (await shown?.mayLeave?.()) ?? true;
}

async function moved({ oldURL }) {
  if (await mayLeave()) show();
  else history.replaceState(null, "", oldURL);
}

async function switchTo(code) {
  if (!(await mayLeave())) return;
  setLanguage(code);
  shown = null;
  show();
}

// A file dropped beside the drop zone would replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
await loadWords();
addEventListener("hashchange", moved);
show();
